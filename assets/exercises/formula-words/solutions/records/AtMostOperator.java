import patternkeep.script.operators.*;

/** The default precedence is SUM. */
public record AtMostOperator() implements InfixOperator {
    public String symbol() {
        return "atmost";
    }

    public double apply(double value, double limit) {
        return value > limit ? limit : value;
    }
}
