package patternkeep.script.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import patternkeep.input.InputBindings;
import patternkeep.io.BadInputException;
import patternkeep.rules.levels.LevelRunner;
import patternkeep.rules.levels.SandboxLevelRunner;
import patternkeep.script.Script;
import patternkeep.script.parser.ScriptParser;
import patternkeep.script.parser.StatementSyntax;
import patternkeep.script.runtime.ConsoleHost;
import patternkeep.script.runtime.ConsoleMessage;
import patternkeep.script.runtime.ExpectationFailedException;
import patternkeep.script.runtime.HeadlessConsoleHost;
import patternkeep.script.runtime.MacroLibrary;
import patternkeep.script.runtime.ParsedStatement;
import patternkeep.script.runtime.ParsedStatement.Effect;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.runtime.ScriptQuota;

/** Runs the scripts of a lesson's page in one shared world. They can also use {@code say} and {@code drill}. */
public final class LessonScriptRunner {
    private static final Map<String, StatementSyntax> LESSON_STATEMENTS = Map.of(
            "say", new StatementSyntax("say TEXT", Effect.NONE, SayStatement::parse, "Prints a sentence."),
            "drill",
                    new StatementSyntax(
                            "drill TOPIC NAME [ARG ...]", Effect.MAY_CHANGE, DrillStatement::parse, "Runs it."));

    private final ScriptContext context;

    /** {@code onTick} runs after each tick. */
    public LessonScriptRunner(Runnable onTick, Consumer<String> printed) {
        ConsoleHost host =
                new HeadlessConsoleHost(new SandboxLevelRunner(Script.ARENA_SEED), InputBindings.defaults(), onTick);
        context =
                new ScriptContext(host, ScriptQuota.LESSON, MacroLibrary.inMemory(), ConsoleMessage.printedTo(printed));
    }

    public LevelRunner levelRunner() {
        return context.levelRunner();
    }

    /** Parses the block, and returns one task for each statement. A task throws the same exceptions as a script. */
    public List<Runnable> prepare(SourceBlock block) {
        List<Runnable> tasks = new ArrayList<>();
        if (!block.rows().isEmpty()) {
            ScriptParser parser =
                    new ScriptParser(block.rows().get(0).position().file(), LESSON_STATEMENTS);
            for (SourceBlock.Row row : block.rows()) {
                parser.parseLine(row.position().line(), row.paddedToColumn())
                        .ifPresent(parsed -> tasks.add(() -> run(parsed)));
            }
            parser.requireNoOpenMacro();
        }
        return tasks;
    }

    private void run(ParsedStatement parsed) {
        try {
            if (parsed.mayChangeWorld()) {
                context.history().executeAndRecord(parsed, context);
            } else {
                parsed.execute(context);
            }
        } catch (BadInputException | ExpectationFailedException failure) {
            throw context.macroRunner().withMacroTrace(failure);
        }
        context.pendingBindings().commit();
    }

    /** The value of an expression, as {@code print} shows it. */
    public String evaluateToText(SourceBlock.Row expression) {
        return SayStatement.parseExpression(expression).evaluate(context).toText();
    }

    public boolean isTrue(SourceBlock.Row condition) {
        return SayStatement.parseExpression(condition).evaluate(context).asBoolean(condition.position());
    }

    /** The text, with each expression in braces replaced by its value. */
    public String interpolate(SourceBlock.Row text) {
        return SayStatement.interpolate(text, context);
    }
}
