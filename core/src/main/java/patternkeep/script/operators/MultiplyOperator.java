package patternkeep.script.operators;

/** {@code A * B}: multiplies two numbers. */
public final class MultiplyOperator implements InfixOperator {
    @Override
    public String symbol() {
        return "*";
    }

    @Override
    public OperatorPrecedence precedence() {
        return OperatorPrecedence.PRODUCT;
    }

    @Override
    public double apply(double left, double right) {
        return left * right;
    }
}
