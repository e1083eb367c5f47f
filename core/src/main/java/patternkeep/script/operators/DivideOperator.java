package patternkeep.script.operators;

/** {@code A / B}: divides A by B, and keeps the fraction. */
public final class DivideOperator implements InfixOperator {
    @Override
    public String symbol() {
        return "/";
    }

    @Override
    public OperatorPrecedence precedence() {
        return OperatorPrecedence.PRODUCT;
    }

    @Override
    public double apply(double left, double right) {
        if (right == 0) {
            throw new ArithmeticException("division by zero");
        }
        return left / right;
    }
}
