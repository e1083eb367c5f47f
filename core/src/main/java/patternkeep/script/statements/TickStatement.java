package patternkeep.script.statements;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.rules.Role;
import patternkeep.script.expressions.ArgumentRange;
import patternkeep.script.expressions.Expression;
import patternkeep.script.expressions.ExpressionParser;
import patternkeep.script.expressions.LiteralExpression;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.runtime.Statement;
import patternkeep.script.syntax.ExpectedWord;
import patternkeep.script.syntax.TokenReader;
import patternkeep.script.values.NumberValue;

/** {@code tick [N]}: runs N ticks, or one. */
@Role(pattern = INTERPRETER, as = "statement")
public record TickStatement(Expression count) implements Statement {
    private static final ArgumentRange TICKS = ArgumentRange.atLeast(0, "ticks");

    public static TickStatement parse(TokenReader tokens) {
        tokens.expect(ExpectedWord.VALUE);
        return new TickStatement(
                tokens.atEnd()
                        ? new LiteralExpression(tokens.position(), new NumberValue(1))
                        : ExpressionParser.parse(tokens));
    }

    @Override
    public void execute(ScriptContext context) {
        int ticks = TICKS.evaluateInt(count, context);
        context.tickRunner().advance(ticks, context, count.position());
    }
}
