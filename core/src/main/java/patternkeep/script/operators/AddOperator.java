package patternkeep.script.operators;

/** {@code A + B}: adds two numbers. The language also uses this operator to join two strings. */
public final class AddOperator implements InfixOperator {
    @Override
    public String symbol() {
        return "+";
    }

    @Override
    public double apply(double left, double right) {
        return left + right;
    }
}
