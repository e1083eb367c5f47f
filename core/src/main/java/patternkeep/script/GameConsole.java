package patternkeep.script;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import patternkeep.input.KeyOrButton;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.io.SpellChecker;
import patternkeep.rules.Role;
import patternkeep.rules.commands.Command;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.levels.LevelRunner;
import patternkeep.script.chains.CommandExecutor;
import patternkeep.script.chains.TransactionExecutor;
import patternkeep.script.parser.ConsoleAutocompleter;
import patternkeep.script.parser.ScriptParser;
import patternkeep.script.parser.StatementTable;
import patternkeep.script.parser.WordCompletion;
import patternkeep.script.runtime.ConsoleHost;
import patternkeep.script.runtime.ConsoleMessage;
import patternkeep.script.runtime.ConsoleUndoSnapshot;
import patternkeep.script.runtime.ExpectationFailedException;
import patternkeep.script.runtime.HeadlessConsoleHost;
import patternkeep.script.runtime.MacroLibrary;
import patternkeep.script.runtime.ParsedStatement;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.runtime.ScriptQuota;
import patternkeep.script.syntax.ScriptIdentifier;
import patternkeep.script.syntax.ScriptLimits;
import patternkeep.usercode.runtime.UserCodeException;

/** Runs the console language, line by line, on a world that is being played. It needs no window. */
@Role(pattern = INTERPRETER, as = "client")
public final class GameConsole {
    public static final int MAX_LINE_LENGTH = 500;
    /** The limit for one paste, and for one typed macro. */
    public static final int MAX_LINES = 200;

    private static final String FILE_NAME = "console";

    private final ConsoleHost host;
    private final ScriptContext context;
    private final Consumer<ConsoleMessage> output;
    private final ScriptParser parser = new ScriptParser(FILE_NAME);

    public GameConsole(ConsoleHost host, MacroLibrary macros, Consumer<ConsoleMessage> output) {
        this.context = new ScriptContext(host, ScriptQuota.GAME, macros, output);
        this.host = host;
        this.output = output;
    }

    /**
     * Runs one statement within the game's limits, and returns what it printed. If it throws {@link BadInputException}
     * or {@link ExpectationFailedException}, the world is unchanged.
     */
    public static List<String> runOnce(LevelRunner runner, String statement) {
        List<String> printed = new ArrayList<>();
        GameConsole console = headless(runner, ConsoleMessage.printedTo(printed::add));
        console.syncWithWorld();
        console.parser.parseLine(1, statement).ifPresent(console::run);
        console.parser.requireNoOpenMacro();
        return printed;
    }

    /** A console for a world that nobody plays, such as a what-if copy. It has its own macros and bindings. */
    public static GameConsole headless(LevelRunner runner, Consumer<ConsoleMessage> output) {
        return new GameConsole(new HeadlessConsoleHost(runner), MacroLibrary.inMemory(), output);
    }

    /** Runs the lines in order, and stops at the first that fails. Returns whether all succeeded. */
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
                // The rest of the paste is dropped, so its macro could never be completed.
                if (lines.size() > 1) {
                    abandonMacro();
                }
                return false;
            }
        }
        return true;
    }

    /** Runs the macro that is bound to this input. Returns whether it succeeded. */
    public boolean runMacroBoundTo(KeyOrButton input) {
        String line = context.macroLibrary()
                .macroBoundTo(input)
                .map(macro -> "do " + macro)
                .orElse("");
        syncWithWorld();
        return runAndReportErrors(
                "", line, () -> new ScriptParser(FILE_NAME).parseLine(1, line).ifPresent(this::run));
    }

    /**
     * Call this when play continues. It drops an unfinished macro, and releases the inputs that {@code press} holds.
     * Give the returned commands to the next tick, or a button stays pressed.
     */
    public List<Command> releaseInputs() {
        abandonMacro();
        return context.tickRunner().releaseAll();
    }

    /** Call it after a user's classes were reloaded. The undo steps and an unfinished macro may hold the old ones. */
    public void forgetOldClasses() {
        abandonMacro();
        context.history().clearAfterPlay();
    }

    /** The text before the next line. It is different while a macro is being written. */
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

    /** The usage of the statement that starts this line, such as {@code hit NAME N}. */
    public static Optional<String> usage(String line) {
        return StatementTable.find(SpellChecker.normalise(line.strip().split(" ", 2)[0]))
                .map(StatementTable.Row::usage);
    }

    /** The name of each creature, in the order of the world's list of creatures. */
    public List<String> creatureNames() {
        syncWithWorld();
        return context.names().creatureNames();
    }

    /** For a copy of a world. Each creature gets the name that {@code spawn} gave it in the original. */
    public void nameSpawnedCreatures() {
        for (Creature creature : context.world().roster().all()) {
            if (!creature.name().equals(creature.kind().id())) {
                context.names()
                        .nameCreature(
                                new ScriptIdentifier(creature.name(), creature.name(), FilePosition.startOf(FILE_NAME)),
                                creature);
            }
        }
    }

    /** Play, a rewind or a retry may have changed the world since the last statement. */
    private void syncWithWorld() {
        context.workMeter().reset();
        if (context.changeDetector().refresh()) {
            context.history().clearAfterPlay();
            context.names().dropStaleNames();
            context.workMeter().recount(context.world());
        }
    }

    private Optional<ParsedStatement> parseLine(String line) {
        int number = parser.openMacroLineCount() + 1;
        FilePosition start = new FilePosition(FILE_NAME, number, 1);
        if (line.codePointCount(0, line.length()) > MAX_LINE_LENGTH) {
            throw ScriptLimits.exceeded(start, MAX_LINE_LENGTH, "characters in a line");
        }
        if (number >= MAX_LINES && !SpellChecker.normalise(line.strip()).equals("end")) {
            throw ScriptLimits.exceeded(start, MAX_LINES, "lines in a macro; type 'end'");
        }

        return parser.parseLine(number, line);
    }

    private void run(ParsedStatement parsed) {
        context.changeDetector().beginStatement(parsed.source().strip());
        CommandExecutor<ParsedStatement, ScriptContext> executor = parsed.mayChangeWorld()
                ? new TransactionExecutor<>(
                        context.history()::executeAndRecord,
                        shared -> ConsoleUndoSnapshot.savepoint(shared, parsed.position()))
                : ParsedStatement::execute;
        try {
            executor.execute(parsed, context);
            context.pendingBindings().commit();
        } catch (RuntimeException failure) {
            if (parsed.mayChangeWorld()) {
                context.history().recordFailure(parsed);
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
        } catch (UserCodeException failure) {
            context.macroRunner().takeFailedStatement();
            output.accept(new ConsoleMessage(ConsoleMessage.Type.ERROR, failure.getMessage()));
            host.userCodeFailed(failure, line);
        } catch (BadInputException error) {
            BadInputException explained = host.explain(error);
            report(prompt, line, error.position(), explained.equals(error) ? error.reason() : explained.getMessage());
        } catch (ExpectationFailedException error) {
            report(prompt, line, error.position(), error.reason());
        }
        return false;
    }

    /** Shows the line that failed, with a caret and the reason. That line may be in a macro. */
    private void report(String prompt, String line, FilePosition position, String reason) {
        Optional<ParsedStatement> inMacro = context.macroRunner().takeFailedStatement();
        String prefix = inMacro.isPresent() ? "| " : prompt;
        String source = inMacro.map(ParsedStatement::source).orElse(line);
        int column = prefix.length() + position.column();
        output.accept(new ConsoleMessage(ConsoleMessage.Type.SOURCE, prefix + source, column));
        output.accept(new ConsoleMessage(ConsoleMessage.Type.ERROR, reason));
    }

    private void abandonMacro() {
        if (isWritingMacro()) {
            parser.abandonMacro();
            context.note("the unfinished macro was deleted");
        }
    }
}
