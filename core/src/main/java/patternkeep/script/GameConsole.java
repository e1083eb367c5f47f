package patternkeep.script;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import patternkeep.input.Input;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.io.SpellChecker;
import patternkeep.rules.Role;
import patternkeep.rules.commands.Command;
import patternkeep.rules.levels.LevelRunner;
import patternkeep.script.chains.CommandExecutor;
import patternkeep.script.chains.TransactionExecutor;
import patternkeep.script.parser.ConsoleAutocompleter;
import patternkeep.script.parser.ScriptParser;
import patternkeep.script.parser.StatementSyntax;
import patternkeep.script.parser.StatementTable;
import patternkeep.script.parser.WordCompletion;
import patternkeep.script.runtime.ConsoleHost;
import patternkeep.script.runtime.ConsoleMessage;
import patternkeep.script.runtime.ExpectationFailedException;
import patternkeep.script.runtime.HeadlessConsoleHost;
import patternkeep.script.runtime.MacroLibrary;
import patternkeep.script.runtime.ParsedStatement;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.runtime.ScriptFailure;
import patternkeep.script.runtime.ScriptQuota;
import patternkeep.script.runtime.UndoSnapshot;
import patternkeep.script.syntax.ScriptLimits;

/** The language over a world that somebody is playing. It needs no display. */
@Role(pattern = INTERPRETER, as = "client")
public final class GameConsole {
    public static final int MAX_LINE_LENGTH = 500;
    /** In one paste, and in one macro that is typed. */
    public static final int MAX_LINES = 200;

    private static final String FILE_NAME = "console";

    private final ScriptContext context;
    private final Consumer<ConsoleMessage> output;
    private final ScriptParser parser = new ScriptParser(FILE_NAME);

    public GameConsole(ConsoleHost host, MacroLibrary macros, Consumer<ConsoleMessage> output) {
        this.context = new ScriptContext(host, ScriptQuota.GAME, macros, output);
        this.output = output;
    }

    /**
     * Runs one statement within the game's limits, and returns what it printed. If it throws {@link BadInputException} or
     * {@link ExpectationFailedException}, the world is as it was.
     */
    public static List<String> runOnce(LevelRunner levelRunner, String statement) {
        List<String> printed = new ArrayList<>();
        GameConsole console = headless(levelRunner, ConsoleMessage.printedTo(printed::add));
        console.syncWithWorld();
        console.parser.parseLine(1, statement).ifPresent(console::run);
        console.parser.requireNoOpenMacro();
        return printed;
    }

    /** For a course that nobody plays, such as the copy in a what-if. Its macros and bindings are its own. */
    public static GameConsole headless(LevelRunner levelRunner, Consumer<ConsoleMessage> output) {
        return new GameConsole(new HeadlessConsoleHost(levelRunner), MacroLibrary.inMemory(), output);
    }

    /** Takes a line, or several up to the first that fails. Says whether all went well. */
    public boolean enter(String text) {
        List<String> lines =
                text.replace("\uFEFF", "").lines().limit(MAX_LINES + 1).toList();
        if (lines.size() > MAX_LINES) {
            output.accept(new ConsoleMessage(
                    ConsoleMessage.Type.ERROR, ScriptLimits.exceededMessage(MAX_LINES, "lines at once")));
            return false;
        }
        syncWithWorld();
        for (String line : lines) {
            String prompt = prompt();
            output.accept(new ConsoleMessage(ConsoleMessage.Type.SOURCE, prompt + line));
            if (!runAndReportErrors(prompt, line, () -> parseLine(line).ifPresent(this::run))) {
                // The rest of a pasted macro is lost, and half of one is of no use.
                if (lines.size() > 1) {
                    abandonMacro();
                }
                return false;
            }
        }
        return true;
    }

    /** Runs the macro that is on this input. Says whether all went well. */
    public boolean runMacroBoundTo(Input input) {
        String line = context.macroLibrary()
                .macroBoundTo(input)
                .map(macro -> "do " + macro)
                .orElse("");
        syncWithWorld();
        return runAndReportErrors(
                "", line, () -> new ScriptParser(FILE_NAME).parseLine(1, line).ifPresent(this::run));
    }

    /**
     * For when play takes over again: drops an unfinished macro, and releases what {@code press} still holds. The
     * next tick must be given the commands that this returns, or a button would stay down.
     */
    public List<Command> releaseInputs() {
        abandonMacro();
        return context.tickRunner().releaseAll();
    }

    /** What stands before the next line. It differs while a macro is being written. */
    public String prompt() {
        return isWritingMacro() ? "| " : "> ";
    }

    public boolean isWritingMacro() {
        return parser.openMacroLineCount() > 0;
    }

    public List<WordCompletion> complete(String beforeCursor) {
        syncWithWorld();
        return new ConsoleAutocompleter(context, isWritingMacro()).complete(beforeCursor);
    }

    /** The form of the statement that the line begins, such as {@code hit NAME N}. */
    public static Optional<String> usage(String line) {
        return StatementTable.find(SpellChecker.normalise(line.strip().split(" ", 2)[0]))
                .map(StatementSyntax::usage);
    }

    /** What to call each creature, in the order of the roster. */
    public List<String> creatureNames() {
        syncWithWorld();
        return context.names().creatureNames();
    }

    /** Play, a rewind or a retry may have come between two statements. */
    private void syncWithWorld() {
        context.budget().reset();
        if (context.changeDetector().refresh()) {
            context.history().clearAfterPlay();
            context.names().dropStaleNames();
            context.workMeter().recount(context.world());
        }
    }

    private Optional<ParsedStatement> parseLine(String line) {
        int number = parser.openMacroLineCount() + 1;
        if (line.codePointCount(0, line.length()) > MAX_LINE_LENGTH) {
            throw ScriptLimits.exceeded(
                    new FilePosition(FILE_NAME, number, 1), MAX_LINE_LENGTH, "characters in a line");
        }
        if (number >= MAX_LINES && !SpellChecker.normalise(line.strip()).equals("end")) {
            throw ScriptLimits.exceeded(
                    new FilePosition(FILE_NAME, number, 1), MAX_LINES, "lines in a macro; type 'end'");
        }

        return parser.parseLine(number, line);
    }

    private void run(ParsedStatement step) {
        context.changeDetector().beginStatement(step.source().strip());
        CommandExecutor<ParsedStatement, ScriptContext> executor = step.mayChangeWorld()
                ? new TransactionExecutor<>(
                        context.history()::executeAndRecord, shared -> UndoSnapshot.savepoint(shared, step.position()))
                : ParsedStatement::execute;
        try {
            executor.execute(step, context);
            context.pendingBindings().commit();
        } catch (RuntimeException failure) {
            if (step.mayChangeWorld()) {
                context.history().recordFailure(step);
            }
            throw context.macroRunner().withMacroTrace(failure);
        } finally {
            context.changeDetector().notifyHostIfChanged();
        }
    }

    private boolean runAndReportErrors(String prompt, String line, Runnable action) {
        try {
            action.run();
            return true;
        } catch (BadInputException | ExpectationFailedException failure) {
            ScriptFailure error = ScriptFailure.of(failure).orElseThrow();
            Optional<ParsedStatement> inMacro = context.macroRunner().takeFailedStatement();
            String prefix = inMacro.isPresent() ? "| " : prompt;
            String source = inMacro.map(ParsedStatement::source).orElse(line);
            output.accept(new ConsoleMessage(
                    ConsoleMessage.Type.SOURCE,
                    prefix + source,
                    prefix.length() + error.position().column()));
            output.accept(new ConsoleMessage(ConsoleMessage.Type.ERROR, error.reason()));
            return false;
        }
    }

    private void abandonMacro() {
        if (isWritingMacro()) {
            parser.abandonMacro();
            context.note("the unfinished macro was dropped");
        }
    }
}
