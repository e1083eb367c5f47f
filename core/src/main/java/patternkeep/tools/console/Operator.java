package patternkeep.tools.console;

import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Place;

/** The four signs of arithmetic. A plus also joins two strings. */
enum Operator {
    PLUS("+"),
    MINUS("-"),
    TIMES("*"),
    OVER("/");

    private final String symbol;

    Operator(String symbol) {
        this.symbol = symbol;
    }

    String symbol() {
        return symbol;
    }

    Value apply(Value left, Value right, Place sign) {
        if (left instanceof Amount a && right instanceof Amount b) {
            return Amount.checked(calculate(a.value(), b.value(), sign), sign);
        }
        if (this == PLUS && left instanceof Text a && right instanceof Text b) {
            return Text.checked(a.value() + b.value(), sign);
        }
        String needs = "'" + symbol + "' needs two numbers" + (this == PLUS ? " or two strings" : "");
        throw new BadInput(sign, needs + ", but found " + left.described() + " and " + right.described());
    }

    private double calculate(double a, double b, Place sign) {
        if (this == OVER && b == 0) {
            throw new BadInput(sign, "division by zero");
        }
        return switch (this) {
            case PLUS -> a + b;
            case MINUS -> a - b;
            case TIMES -> a * b;
            case OVER -> a / b;
        };
    }
}
