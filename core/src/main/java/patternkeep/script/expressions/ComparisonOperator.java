package patternkeep.script.expressions;

import java.util.Arrays;
import java.util.Optional;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.script.syntax.ScriptToken;
import patternkeep.script.values.NumberValue;
import patternkeep.script.values.ScriptValue;

/** The six comparisons. {@code ==} and {@code !=} take two values of one type. The others take only numbers. */
enum ComparisonOperator {
    EQUAL("=="),
    UNEQUAL("!="),
    LESS("<"),
    AT_MOST("<="),
    GREATER(">"),
    AT_LEAST(">=");

    private final String symbol;

    ComparisonOperator(String symbol) {
        this.symbol = symbol;
    }

    static Optional<ComparisonOperator> of(ScriptToken token) {
        return Arrays.stream(values())
                .filter(operator -> token.is(operator.symbol))
                .findFirst();
    }

    String symbol() {
        return symbol;
    }

    boolean holds(ScriptValue left, ScriptValue right, FilePosition position) {
        int order = compare(left, right, position);
        return switch (this) {
            case EQUAL -> order == 0;
            case UNEQUAL -> order != 0;
            case LESS -> order < 0;
            case AT_MOST -> order <= 0;
            case GREATER -> order > 0;
            case AT_LEAST -> order >= 0;
        };
    }

    private int compare(ScriptValue left, ScriptValue right, FilePosition position) {
        if (left instanceof NumberValue a && right instanceof NumberValue b) {
            return a.toDecimal().compareTo(b.toDecimal());
        }
        if (left.getClass() != right.getClass()) {
            throw new BadInputException(position, "cannot compare " + left.describe() + " with " + right.describe());
        }
        if (this != EQUAL && this != UNEQUAL) {
            throw new BadInputException(
                    position, "'" + symbol + "' compares only numbers, but found " + left.describe());
        }
        return left.equals(right) ? 0 : 1;
    }
}
