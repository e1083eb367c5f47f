package patternkeep.script.statements;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.rules.Role;
import patternkeep.script.expressions.Expression;
import patternkeep.script.expressions.ExpressionParser;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.runtime.Statement;
import patternkeep.script.syntax.ScriptIdentifier;
import patternkeep.script.syntax.TokenReader;
import patternkeep.script.values.ScriptValue;

/** {@code let NAME = EXPR}: evaluates the expression now, and stores the value in a variable. */
@Role(pattern = INTERPRETER, as = "statement")
public record LetStatement(ScriptIdentifier name, Expression expression) implements Statement {
    public static LetStatement parse(TokenReader tokens) {
        ScriptIdentifier name = tokens.readNewName("a name");
        tokens.require("=");
        return new LetStatement(name, ExpressionParser.parse(tokens));
    }

    @Override
    public void execute(ScriptContext context) {
        ScriptValue value = expression.evaluate(context);
        context.variables().put(name, value);
    }
}
