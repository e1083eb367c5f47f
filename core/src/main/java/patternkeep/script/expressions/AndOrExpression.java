package patternkeep.script.expressions;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.List;
import patternkeep.io.FilePosition;
import patternkeep.rules.HasTextId;
import patternkeep.rules.Role;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.values.BooleanValue;
import patternkeep.script.values.ScriptValue;

/** {@code A and B and C}, or the same with {@code or}. It stops as soon as the result is known. */
@Role(pattern = INTERPRETER, as = "nonterminal")
record AndOrExpression(Connective connective, List<Expression> operands) implements Expression {
    enum Connective implements HasTextId {
        AND,
        OR
    }

    @Override
    public ScriptValue evaluate(ScriptContext context) {
        return new BooleanValue(evaluateCondition(context).holds());
    }

    @Override
    public ConditionResult evaluateCondition(ScriptContext context) {
        boolean stopAt = connective == Connective.OR;
        ConditionResult result = operands.get(0).evaluateCondition(context);
        for (int next = 1; next < operands.size() && result.holds() != stopAt; next++) {
            result = operands.get(next).evaluateCondition(context);
        }
        return result;
    }

    @Override
    public FilePosition position() {
        return operands.get(0).position();
    }
}
