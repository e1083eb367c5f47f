import patternkeep.script.operators.*;

public class AtMostOperator implements InfixOperator {
    @Override
    public String symbol() {
        return "atmost";
    }

    @Override
    public OperatorPrecedence precedence() {
        return OperatorPrecedence.SUM;
    }

    @Override
    public double apply(double left, double right) {
        return Math.min(left, right);
    }
}
