package outside;

import patternkeep.script.operators.InfixOperator;

/** A console operator: {@code print 7 max 9} prints 9. */
public class MaxOperator implements InfixOperator {
    @Override
    public String symbol() {
        return "max";
    }

    @Override
    public double apply(double left, double right) {
        return Math.max(left, right);
    }
}
