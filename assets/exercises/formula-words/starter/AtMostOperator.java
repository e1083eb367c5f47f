import patternkeep.script.operators.*;

public class AtMostOperator implements InfixOperator {
    @Override
    public String symbol() {
        return "atmost";
    }

    @Override
    public OperatorPrecedence precedence() {
        // Choose the precedence that the rules ask for.
        return OperatorPrecedence.PRODUCT;
    }

    @Override
    public double apply(double left, double right) {
        // Calculate "left, but at most right".
        return 0;
    }
}
