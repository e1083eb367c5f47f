package patternkeep.script.expressions;

import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.syntax.ScriptLimits;
import patternkeep.script.values.NumberValue;

/** The allowed range of a statement's numeric argument. A number outside it is an error at that argument. */
public record ArgumentRange(String argumentName, long min, long max) {
    public static ArgumentRange atLeast(long min, String argumentName) {
        return new ArgumentRange(argumentName, min, Integer.MAX_VALUE);
    }

    public static ArgumentRange coordinate(String argumentName) {
        return new ArgumentRange(argumentName, -ScriptLimits.MAX_COORDINATE, ScriptLimits.MAX_COORDINATE);
    }

    public int evaluateInt(Expression argument, ScriptContext context) {
        return (int) evaluateLong(argument, context);
    }

    public long evaluateLong(Expression argument, ScriptContext context) {
        NumberValue value = new NumberValue(argument.evaluateNumber(context));
        double rounded = value.toDecimal().doubleValue();
        if (rounded != Math.rint(rounded) || !contains(rounded)) {
            throw outOfRange("a whole number", value, argument.position());
        }
        return (long) rounded;
    }

    public double evaluateDouble(Expression argument, ScriptContext context) {
        double number = argument.evaluateNumber(context);
        require(number, argument.position());
        return number;
    }

    public void require(double number, FilePosition position) {
        if (!contains(number)) {
            throw outOfRange("a number", new NumberValue(number), position);
        }
    }

    private boolean contains(double number) {
        return number >= (double) min && number <= (double) max;
    }

    private BadInputException outOfRange(String expected, NumberValue found, FilePosition position) {
        return new BadInputException(
                position,
                argumentName + " must be " + expected + " from " + min + " to " + max + ", not " + found.toText());
    }
}
