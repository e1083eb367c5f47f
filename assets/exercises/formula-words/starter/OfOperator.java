import patternkeep.script.operators.*;

public class OfOperator implements InfixOperator {
    @Override
    public String symbol() {
        return "of";
    }

    @Override
    public OperatorPrecedence precedence() {
        // Choose the precedence that the rules ask for.
        return OperatorPrecedence.PRODUCT;
    }

    @Override
    public double apply(double left, double right) {
        // Calculate "left percent of right".
        return 0;
    }
}
