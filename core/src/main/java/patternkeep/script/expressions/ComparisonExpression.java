package patternkeep.script.expressions;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.io.FilePosition;
import patternkeep.rules.Role;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.values.BooleanValue;
import patternkeep.script.values.ScriptValue;

/** {@code A == B}, {@code A < B} and the like. */
@Role(pattern = INTERPRETER, as = "nonterminal")
record ComparisonExpression(
        Expression left, ComparisonOperator operator, FilePosition operatorPosition, Expression right)
        implements Expression {
    @Override
    public ScriptValue evaluate(ScriptContext context) {
        return new BooleanValue(evaluateCondition(context).holds());
    }

    @Override
    public ConditionResult evaluateCondition(ScriptContext context) {
        ScriptValue a = left.evaluate(context);
        ScriptValue b = right.evaluate(context);
        boolean holds = operator.holds(a, b, operatorPosition);
        return new ConditionResult(holds, () -> a.toSource() + " " + operator.symbol() + " " + b.toSource());
    }

    @Override
    public FilePosition position() {
        return left.position();
    }
}
