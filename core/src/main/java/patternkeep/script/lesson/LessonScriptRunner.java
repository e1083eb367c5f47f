package patternkeep.script.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import patternkeep.input.InputBindings;
import patternkeep.io.BadInputException;
import patternkeep.io.ErrorCollector;
import patternkeep.io.FilePosition;
import patternkeep.rules.levels.LevelRunner;
import patternkeep.rules.levels.SandboxLevelRunner;
import patternkeep.script.Script;
import patternkeep.script.expressions.Expression;
import patternkeep.script.expressions.ExpressionParser;
import patternkeep.script.lesson.ScriptSourceLines.Row;
import patternkeep.script.parser.ScriptParser;
import patternkeep.script.parser.StatementTable;
import patternkeep.script.runtime.ConsoleMessage;
import patternkeep.script.runtime.HeadlessConsoleHost;
import patternkeep.script.runtime.MacroLibrary;
import patternkeep.script.runtime.ParsedStatement.Effect;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.runtime.ScriptQuota;
import patternkeep.script.runtime.Statement;
import patternkeep.script.syntax.ScriptLexer;
import patternkeep.script.syntax.TokenReader;
import patternkeep.script.values.ScriptValue;

/** Runs the scripts of a lesson's page in one shared world. They can also use {@code say} and {@code drill}. */
public final class LessonScriptRunner {
    private static final Pattern BRACES = Pattern.compile("\\{([^{}]*)}");

    private final Map<String, StatementTable.Row> statements = StatementTable.with(
            new StatementTable.Row(
                    "drill TOPIC NAME [ARG ...]", Effect.MAY_CHANGE, RunLessonDemoStatement::parse, "Runs it."),
            new StatementTable.Row("say TEXT", Effect.NONE, this::parseSay, "Prints a sentence."));
    private final ScriptContext context;

    /** {@code onTick} runs after each tick. */
    public LessonScriptRunner(Runnable onTick, Consumer<String> printed) {
        var host = new HeadlessConsoleHost(new SandboxLevelRunner(Script.ARENA_SEED), InputBindings.defaults(), onTick);
        Consumer<ConsoleMessage> output = ConsoleMessage.printedTo(printed);
        context = new ScriptContext(host, ScriptQuota.LESSON, MacroLibrary.inMemory(), output);
    }

    public LevelRunner levelRunner() {
        return context.levelRunner();
    }

    /** Parses the block, and returns one task for each statement. A task throws the same exceptions as a script. */
    public List<Runnable> prepare(ScriptSourceLines block) {
        List<Runnable> tasks = new ArrayList<>();
        if (!block.rows().isEmpty()) {
            String file = block.rows().get(0).position().file();
            ScriptParser parser = new ScriptParser(file, statements);
            ErrorCollector errors = new ErrorCollector();
            for (Row row : block.rows()) {
                errors.run(() -> parser.parseLine(row.position().line(), row.paddedToColumn())
                        .ifPresent(parsed ->
                                tasks.add(() -> Script.runStatement(parsed, context, parsed.mayChangeWorld()))));
            }
            errors.throwIfAny();
            parser.requireNoOpenMacro();
        }
        return tasks;
    }

    /** {@code say "TEXT"}: prints the text, with the value of each expression in braces. */
    private Statement parseSay(TokenReader tokens) {
        Expression text = ExpressionParser.parse(tokens);
        return shared -> {
            Row row = new Row(text.position(), text.evaluate(shared).toText());
            shared.printAll(List.of(interpolate(row)), text.position());
        };
    }

    /** The value of an expression, as {@code print} shows it. */
    public String evaluateToText(Row expression) {
        return evaluate(expression).toText();
    }

    public boolean isTrue(Row condition) {
        return evaluate(condition).asBoolean(condition.position());
    }

    /** The text, with each expression in braces replaced by its value. */
    public String interpolate(Row text) {
        return BRACES.matcher(text.text()).replaceAll(found -> {
            ScriptValue value = evaluate(new Row(text.position(), found.group(1)));
            context.workMeter().chargeText(value, text.position());
            return Matcher.quoteReplacement(value.toText());
        });
    }

    /** Whether the text is an expression, or is one but for a misspelt name. A Java statement is not. */
    public static boolean isExpression(String text) {
        try {
            parseExpression(new Row(FilePosition.startOf(""), text));
            return true;
        } catch (BadInputException error) {
            return error.reason().startsWith("unknown") && text.matches("\\w[^;]*");
        }
    }

    private ScriptValue evaluate(Row row) {
        return parseExpression(row).evaluate(context);
    }

    private static Expression parseExpression(Row row) {
        FilePosition start = row.position();
        TokenReader tokens = new ScriptLexer(start.file(), start.line(), row.paddedToColumn()).tokenize();
        Expression expression = ExpressionParser.parse(tokens);
        tokens.requireEnd();
        return expression;
    }
}
