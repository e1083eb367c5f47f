// Fails: A negative percentage is an error
import patternkeep.script.operators.*;

public class OfOperator implements InfixOperator {
    @Override
    public String symbol() {
        return "of";
    }

    @Override
    public OperatorPrecedence precedence() {
        return OperatorPrecedence.POWER;
    }

    @Override
    public double apply(double left, double right) {
        return left * right / 100;
    }
}
