package patternkeep.script.expressions;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.io.FilePosition;
import patternkeep.rules.Role;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.values.ScriptValue;

/** A node of the tree that has a value. It asks its children for theirs, and does not know what they are. */
@Role(pattern = INTERPRETER, as = "abstract expression")
public interface Expression {
    ScriptValue evaluate(ScriptContext context);

    /** Where it begins. */
    FilePosition position();

    /** Evaluates it where only a number will do. */
    default double evaluateNumber(ScriptContext context) {
        return evaluate(context).asNumber(position());
    }

    /** Evaluates it where only true or false will do, and keeps what a failed {@code expect} must show. */
    default ConditionResult evaluateCondition(ScriptContext context) {
        ScriptValue value = evaluate(context);
        return new ConditionResult(value.asBoolean(position()), value::toSource);
    }
}
