package patternkeep.script.runtime;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.List;
import java.util.function.Consumer;
import patternkeep.input.InputBindings;
import patternkeep.io.FilePosition;
import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.levels.LevelRunner;
import patternkeep.rules.world.World;
import patternkeep.script.syntax.ScriptIdentifier;
import patternkeep.script.values.ScriptValue;
import patternkeep.script.values.StringValue;

/** The state that all statements share. It holds ids instead of creatures, so it stays valid in a restored world. */
@Role(pattern = INTERPRETER, as = "context")
public final class ScriptContext {
    private final ConsoleHost host;
    private final ScriptQuota quota;
    private final MacroLibrary macroLibrary;
    private final Consumer<ConsoleMessage> output;
    private final ScriptNameResolver names;
    private final SymbolTable<ScriptValue> variables = new SymbolTable<>("variable");
    private final PendingConsoleBindings pendingBindings;
    private final ScriptWorkMeter workMeter;
    private final ConsoleWorldChangeDetector changeDetector;
    private final ScriptTickAndInputDriver tickRunner;
    private final UndoHistory history = new UndoHistory();
    private final MacroRunner macroRunner;

    public ScriptContext(
            ConsoleHost host, ScriptQuota quota, MacroLibrary macroLibrary, Consumer<ConsoleMessage> output) {
        this.host = host;
        this.quota = quota;
        this.macroLibrary = macroLibrary;
        this.output = output;
        this.workMeter = new ScriptWorkMeter(quota);
        this.names = new ScriptNameResolver(host.levelRunner(), workMeter, quota.isLiveGame());
        this.pendingBindings = new PendingConsoleBindings(host, macroLibrary);
        this.changeDetector = new ConsoleWorldChangeDetector(host);
        this.tickRunner = new ScriptTickAndInputDriver(host, pendingBindings);
        this.macroRunner = new MacroRunner(workMeter);
    }

    /** The context of a script file. Only printed lines are passed on. */
    public ScriptContext(LevelRunner levelRunner, Consumer<String> printed) {
        this(levelRunner, printed, () -> {});
    }

    public ScriptContext(LevelRunner levelRunner, Consumer<String> printed, Runnable afterTick) {
        this(
                new HeadlessConsoleHost(levelRunner, InputBindings.defaults(), afterTick),
                ScriptQuota.SCRIPT,
                MacroLibrary.inMemory(),
                ConsoleMessage.printedTo(printed));
    }

    public LevelRunner levelRunner() {
        return host.levelRunner();
    }

    public World world() {
        return levelRunner().world();
    }

    public Creature creature(ScriptIdentifier name) {
        return names.creature(name);
    }

    public ScriptQuota quota() {
        return quota;
    }

    public ScriptNameResolver names() {
        return names;
    }

    public SymbolTable<ScriptValue> variables() {
        return variables;
    }

    public PendingConsoleBindings pendingBindings() {
        return pendingBindings;
    }

    public ScriptTickAndInputDriver tickRunner() {
        return tickRunner;
    }

    public ScriptWorkMeter workMeter() {
        return workMeter;
    }

    public ConsoleWorldChangeDetector changeDetector() {
        return changeDetector;
    }

    public UndoHistory history() {
        return history;
    }

    public MacroLibrary macroLibrary() {
        return macroLibrary;
    }

    public MacroRunner macroRunner() {
        return macroRunner;
    }

    public void print(String line) {
        output.accept(new ConsoleMessage(ConsoleMessage.Type.PRINTED, line));
    }

    public void printAll(List<String> lines, FilePosition position) {
        for (String line : lines) {
            workMeter.chargeText(new StringValue(line), position);
            print(line);
        }
    }

    /** Shows a note in the game's console. Notes are never part of a script's output. */
    public void note(String line) {
        output.accept(new ConsoleMessage(ConsoleMessage.Type.NOTE, line));
    }
}
