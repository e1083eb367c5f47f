package patternkeep.script.expressions;

import java.util.Objects;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.script.operators.AddOperator;
import patternkeep.script.operators.InfixOperator;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.values.NumberValue;
import patternkeep.script.values.ScriptValue;
import patternkeep.script.values.StringValue;
import patternkeep.usercode.runtime.UserCodeException;

/**
 * One operator with the operand on its right, such as the {@code + 2} in {@code 1 + 2}.
 *
 * @param position where the operator is. Errors point there.
 */
record OperatorWithRightOperand(InfixOperator operator, FilePosition position, Expression operand) {
    /** Checks the types of the two values, calls the operator, and checks its result. */
    ScriptValue apply(ScriptValue left, ScriptValue right, ScriptContext context) {
        if (left instanceof NumberValue a && right instanceof NumberValue b) {
            try {
                return NumberValue.checked(operator.apply(a.value(), b.value()), position);
            } catch (ArithmeticException noResult) {
                throw errorAtOperator(noResult);
            } catch (UserCodeException failure) {
                throw failure.getCause() instanceof ArithmeticException noResult ? errorAtOperator(noResult) : failure;
            }
        }
        boolean joinsStrings = operator instanceof AddOperator;
        if (joinsStrings && left instanceof StringValue a && right instanceof StringValue b) {
            StringValue result = StringValue.checked(a.value() + b.value(), position);
            context.workMeter().chargeText(result, position);
            return result;
        }
        String types = joinsStrings ? "two numbers or two strings" : "two numbers";
        String found = left.describe() + " and " + right.describe();
        throw new BadInputException(position, "'" + operator.symbol() + "' needs " + types + ", but found " + found);
    }

    private BadInputException errorAtOperator(ArithmeticException noResult) {
        return new BadInputException(position, Objects.requireNonNullElse(noResult.getMessage(), "there is no result"));
    }
}
