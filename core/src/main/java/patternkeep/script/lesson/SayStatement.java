package patternkeep.script.lesson;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import patternkeep.script.expressions.Expression;
import patternkeep.script.expressions.ExpressionParser;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.runtime.Statement;
import patternkeep.script.syntax.ScriptLexer;
import patternkeep.script.syntax.TokenReader;
import patternkeep.script.values.ScriptValue;

/** {@code say "TEXT"}, in a lesson: prints the text, with the value of each expression in braces. */
record SayStatement(Expression text) implements Statement {
    private static final Pattern BRACES = Pattern.compile("\\{([^{}]*)}");

    static SayStatement parse(TokenReader tokens) {
        return new SayStatement(ExpressionParser.parse(tokens));
    }

    @Override
    public void execute(ScriptContext context) {
        String line = interpolate(
                new SourceBlock.Row(text.position(), text.evaluate(context).toText()), context);
        context.printAll(List.of(line), text.position());
    }

    static String interpolate(SourceBlock.Row text, ScriptContext context) {
        return BRACES.matcher(text.text()).replaceAll(found -> {
            ScriptValue value = parseExpression(new SourceBlock.Row(text.position(), found.group(1)))
                    .evaluate(context);
            context.workMeter().chargeText(value, text.position());
            return Matcher.quoteReplacement(value.toText());
        });
    }

    static Expression parseExpression(SourceBlock.Row row) {
        TokenReader tokens =
                new ScriptLexer(row.position().file(), row.position().line(), row.paddedToColumn()).tokenize();
        Expression expression = ExpressionParser.parse(tokens);
        tokens.requireEnd();
        return expression;
    }
}
