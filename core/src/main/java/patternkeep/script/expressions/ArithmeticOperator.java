package patternkeep.script.expressions;

import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.script.values.NumberValue;
import patternkeep.script.values.ScriptValue;
import patternkeep.script.values.StringValue;

/** The four signs of arithmetic. A plus also joins two strings. */
enum ArithmeticOperator {
    PLUS("+"),
    MINUS("-"),
    TIMES("*"),
    OVER("/");

    private final String symbol;

    ArithmeticOperator(String symbol) {
        this.symbol = symbol;
    }

    String symbol() {
        return symbol;
    }

    ScriptValue apply(ScriptValue left, ScriptValue right, FilePosition sign) {
        if (left instanceof NumberValue a && right instanceof NumberValue b) {
            return NumberValue.checked(calculate(a.value(), b.value(), sign), sign);
        }
        if (this == PLUS && left instanceof StringValue a && right instanceof StringValue b) {
            return StringValue.checked(a.value() + b.value(), sign);
        }
        String needs = "'" + symbol + "' needs two numbers" + (this == PLUS ? " or two strings" : "");
        throw new BadInputException(sign, needs + ", but found " + left.describe() + " and " + right.describe());
    }

    private double calculate(double a, double b, FilePosition sign) {
        if (this == OVER && b == 0) {
            throw new BadInputException(sign, "division by zero");
        }
        return switch (this) {
            case PLUS -> a + b;
            case MINUS -> a - b;
            case TIMES -> a * b;
            case OVER -> a / b;
        };
    }
}
