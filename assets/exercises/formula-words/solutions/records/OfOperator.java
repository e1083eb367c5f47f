import patternkeep.script.operators.*;

public record OfOperator() implements InfixOperator {
    public String symbol() {
        return "of";
    }

    public OperatorPrecedence precedence() {
        return OperatorPrecedence.POWER;
    }

    public double apply(double percent, double whole) {
        if (percent >= 0) {
            return 0.01 * percent * whole;
        }
        throw new ArithmeticException(percent + " is below 0");
    }
}
