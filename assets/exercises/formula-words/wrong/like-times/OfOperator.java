// Fails: 'of' is applied before * and /
import patternkeep.script.operators.*;

public class OfOperator implements InfixOperator {
    @Override
    public String symbol() {
        return "of";
    }

    @Override
    public OperatorPrecedence precedence() {
        return OperatorPrecedence.PRODUCT;
    }

    @Override
    public double apply(double left, double right) {
        if (left < 0) {
            throw new ArithmeticException("a percentage cannot be negative");
        }
        return left * right / 100;
    }
}
