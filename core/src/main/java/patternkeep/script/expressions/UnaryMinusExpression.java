package patternkeep.script.expressions;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.io.FilePosition;
import patternkeep.rules.Role;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.values.NumberValue;
import patternkeep.script.values.ScriptValue;

/** {@code -A}: the number A with the opposite sign. */
@Role(pattern = INTERPRETER, as = "nonterminal")
record UnaryMinusExpression(FilePosition position, Expression operand) implements Expression {
    @Override
    public ScriptValue evaluate(ScriptContext context) {
        double number = operand.evaluateNumber(context);
        return new NumberValue(-number);
    }
}
