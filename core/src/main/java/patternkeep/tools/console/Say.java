package patternkeep.tools.console;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code say "TEXT"}, in a lesson: prints the text, with the value of each expression in braces. */
record Say(Expression text) implements Statement {
    private static final Pattern BRACES = Pattern.compile("\\{([^{}]*)}");

    static Say parse(Line line) {
        return new Say(line.expression());
    }

    @Override
    public void execute(Context context) {
        String filled =
                fill(new Passage.Row(text.place(), text.evaluate(context).shown()), context);
        context.printAll(List.of(filled), text.place());
    }

    static String fill(Passage.Row text, Context context) {
        return BRACES.matcher(text.text()).replaceAll(found -> {
            Value value =
                    expressionIn(new Passage.Row(text.place(), found.group(1))).evaluate(context);
            context.workload().handleText(value, text.place());
            return Matcher.quoteReplacement(value.shown());
        });
    }

    static Expression expressionIn(Passage.Row row) {
        Line line = new Lexer(row.place().file(), row.place().line(), row.inPlace()).read();
        Expression expression = line.expression();
        line.finish();
        return expression;
    }
}
