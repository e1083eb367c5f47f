package patternkeep.script.statements;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.rules.Role;
import patternkeep.script.expressions.Expression;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.runtime.Statement;
import patternkeep.script.values.ScriptValue;

/** {@code print EXPR}: prints the value on a line of its own. */
@Role(pattern = INTERPRETER, as = "statement")
public record PrintStatement(Expression expression) implements Statement {
    @Override
    public void execute(ScriptContext context) {
        ScriptValue value = expression.evaluate(context);
        context.workMeter().chargeText(value, expression.position());
        context.print(value.toText());
    }
}
