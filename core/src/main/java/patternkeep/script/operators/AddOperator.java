package patternkeep.script.operators;

/** {@code A + B}: adds two numbers, or joins two strings. */
public final class AddOperator implements StringInfixOperator {
    @Override
    public String symbol() {
        return "+";
    }

    @Override
    public double apply(double left, double right) {
        return left + right;
    }

    @Override
    public String applyToStrings(String left, String right) {
        return left + right;
    }
}
