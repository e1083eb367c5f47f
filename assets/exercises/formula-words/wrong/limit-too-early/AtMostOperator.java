// Fails: 'atmost' has the precedence of + and -
import patternkeep.script.operators.*;

public class AtMostOperator implements InfixOperator {
    @Override
    public String symbol() {
        return "atmost";
    }

    @Override
    public OperatorPrecedence precedence() {
        return OperatorPrecedence.PRODUCT;
    }

    @Override
    public double apply(double left, double right) {
        return Math.min(left, right);
    }
}
