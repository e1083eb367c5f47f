package patternkeep.script.expressions;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.List;
import patternkeep.io.FilePosition;
import patternkeep.rules.Role;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.values.ScriptValue;

/** {@code A + B - C} or {@code A * B / C}. The operations are a list, so a long sum does not make a deep tree. */
@Role(pattern = INTERPRETER, as = "nonterminal")
record ArithmeticExpression(Expression first, List<OperatorWithRightOperand> operations) implements Expression {

    @Override
    public ScriptValue evaluate(ScriptContext context) {
        ScriptValue result = first.evaluate(context);
        for (OperatorWithRightOperand operation : operations) {
            ScriptValue operand = operation.operand().evaluate(context);
            result = operation.apply(result, operand, context);
        }
        return result;
    }

    @Override
    public FilePosition position() {
        return first.position();
    }
}
