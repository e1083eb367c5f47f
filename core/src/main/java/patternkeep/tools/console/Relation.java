package patternkeep.tools.console;

import java.util.Arrays;
import java.util.Optional;
import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Place;

/** The six signs of comparison. Values of one type can be equal; only numbers have an order. */
enum Relation {
    EQUAL("=="),
    UNEQUAL("!="),
    LESS("<"),
    AT_MOST("<="),
    GREATER(">"),
    AT_LEAST(">=");

    private final String symbol;

    Relation(String symbol) {
        this.symbol = symbol;
    }

    static Optional<Relation> of(Token token) {
        return Arrays.stream(values())
                .filter(relation -> token.is(relation.symbol))
                .findFirst();
    }

    String symbol() {
        return symbol;
    }

    boolean holds(Value left, Value right, Place sign) {
        int order = order(left, right, sign);
        return switch (this) {
            case EQUAL -> order == 0;
            case UNEQUAL -> order != 0;
            case LESS -> order < 0;
            case AT_MOST -> order <= 0;
            case GREATER -> order > 0;
            case AT_LEAST -> order >= 0;
        };
    }

    private int order(Value left, Value right, Place sign) {
        if (left instanceof Amount a && right instanceof Amount b) {
            return a.decimal().compareTo(b.decimal());
        }
        if (left.getClass() != right.getClass()) {
            throw new BadInput(sign, "cannot compare " + left.described() + " with " + right.described());
        }
        if (this != EQUAL && this != UNEQUAL) {
            throw new BadInput(sign, "'" + symbol + "' compares only numbers, but found " + left.described());
        }
        return left.equals(right) ? 0 : 1;
    }
}
