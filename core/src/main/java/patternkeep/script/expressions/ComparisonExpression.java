package patternkeep.script.expressions;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.io.FilePosition;
import patternkeep.rules.Role;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.values.BooleanValue;
import patternkeep.script.values.ScriptValue;

/** Compares two values: {@code A == B}, {@code A < B} and so on. */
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
        ScriptValue leftValue = left.evaluate(context);
        ScriptValue rightValue = right.evaluate(context);
        boolean holds = operator.holds(leftValue, rightValue, operatorPosition);
        return new ConditionResult(
                holds, () -> leftValue.toSource() + " " + operator.symbol() + " " + rightValue.toSource());
    }

    @Override
    public FilePosition position() {
        return left.position();
    }
}
