package patternkeep.script.statements;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.io.PrintableText;
import patternkeep.rules.Role;
import patternkeep.script.expressions.ConditionResult;
import patternkeep.script.expressions.Expression;
import patternkeep.script.expressions.ExpressionParser;
import patternkeep.script.runtime.ExpectationFailedException;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.runtime.Statement;
import patternkeep.script.syntax.TokenReader;

/** {@code expect EXPR}: fails if the expression is false. Also a macro's {@code require} and {@code ensure}. */
@Role(pattern = INTERPRETER, as = "statement")
public record ExpectStatement(String source, Expression condition) implements Statement {
    public static ExpectStatement parse(TokenReader tokens) {
        return new ExpectStatement(tokens.remainingText(), ExpressionParser.parse(tokens));
    }

    @Override
    public void execute(ScriptContext context) {
        ConditionResult result = condition.evaluateCondition(context);
        if (!result.holds()) {
            String found = result.explanation().get();
            throw new ExpectationFailedException(
                    condition.position(), "expected " + PrintableText.quote(source) + ", but found " + found);
        }
    }
}
