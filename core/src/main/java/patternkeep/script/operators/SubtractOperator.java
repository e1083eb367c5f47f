package patternkeep.script.operators;

/** {@code A - B}: subtracts B from A. */
public final class SubtractOperator implements InfixOperator {
    @Override
    public String symbol() {
        return "-";
    }

    @Override
    public double apply(double left, double right) {
        return left - right;
    }
}
