package patternkeep.script.expressions;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.io.FilePosition;
import patternkeep.rules.Role;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.values.ScriptValue;

/** A node of the syntax tree that has a value. A node evaluates its children without knowing their classes. */
@Role(pattern = INTERPRETER, as = "abstract expression")
public interface Expression {
    ScriptValue evaluate(ScriptContext context);

    /** Where the expression starts in the script. Errors point there. */
    FilePosition position();

    /** Evaluates the expression, which must be a number. */
    default double evaluateNumber(ScriptContext context) {
        return evaluate(context).asNumber(position());
    }

    /** Evaluates the expression, which must be true or false. A failed {@code expect} shows the explanation. */
    default ConditionResult evaluateCondition(ScriptContext context) {
        ScriptValue value = evaluate(context);
        return new ConditionResult(value.asBoolean(position()), value::toSource);
    }
}
