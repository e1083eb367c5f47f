package patternkeep.script.expressions;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.io.FilePosition;
import patternkeep.rules.Role;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.values.BooleanValue;
import patternkeep.script.values.ScriptValue;

/** {@code not A}: true if A is false. */
@Role(pattern = INTERPRETER, as = "nonterminal")
record NotExpression(FilePosition position, Expression operand) implements Expression {
    @Override
    public ScriptValue evaluate(ScriptContext context) {
        return new BooleanValue(evaluateCondition(context).holds());
    }

    @Override
    public ConditionResult evaluateCondition(ScriptContext context) {
        ConditionResult inner = operand.evaluateCondition(context);
        return new ConditionResult(
                !inner.holds(), () -> "not (" + inner.explanation().get() + ")");
    }
}
