package patternkeep.script.runtime;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import patternkeep.input.InputHandler;
import patternkeep.input.KeyOrButton;
import patternkeep.io.FilePosition;
import patternkeep.rules.commands.Command;
import patternkeep.script.syntax.ScriptIdentifier;

/** Runs ticks for a script, and gives each tick the input from {@code press} and {@code release}. */
public final class ScriptTickAndInputDriver {
    private final ConsoleHost host;
    private final PendingConsoleBindings pendingBindings;
    private Set<KeyOrButton> held = new LinkedHashSet<>();
    private List<String> macrosWaiting = new ArrayList<>();
    private InputHandler inputHandler;
    /** An upper bound on the commands in the input handler's queue. Each tick visits all of them. */
    private int inputsWaiting;

    ScriptTickAndInputDriver(ConsoleHost host, PendingConsoleBindings pendingBindings) {
        this.host = host;
        this.pendingBindings = pendingBindings;
        this.inputHandler = new InputHandler(pendingBindings::current);
    }

    public void press(KeyOrButton input) {
        if (held.add(input)) {
            pendingBindings.macroBoundTo(input).ifPresentOrElse(macrosWaiting::add, () -> inputHandler.press(input));
        }
        inputsWaiting++;
    }

    public void release(KeyOrButton input) {
        held.remove(input);
        inputHandler.release(input);
        inputsWaiting++;
    }

    /** A macro whose key was pressed runs just before the tick. */
    public void advance(int ticks, ScriptContext context, FilePosition position) {
        int left = ticks;
        for (; left > 0 && !macrosWaiting.isEmpty(); left--) {
            List<String> due = List.copyOf(macrosWaiting);
            macrosWaiting.clear();
            for (String name : due) {
                ConsoleMacro macro = context.macroLibrary().get(new ScriptIdentifier(name, name, position));
                context.macroRunner().run(macro.chain(), context, position);
            }
            runTicks(1, context, position);
        }
        if (left > 0) {
            runTicks(left, context, position);
        }
    }

    private void runTicks(int ticks, ScriptContext context, FilePosition position) {
        ScriptWorkMeter workMeter = context.workMeter();
        ScriptWorkloadCounts counts = workMeter.chargeIdleTicks(context.world(), ticks, position);
        boolean live = context.quota().isLiveGame();
        if (live) {
            workMeter.chargeUndoSnapshot(context.world(), 0, position);
            context.changeDetector().notifyHostIfChanged();
        }
        for (int i = 0; i < ticks; i++) {
            workMeter.chargeTickActivity(context.world(), counts, inputsWaiting, position);
            List<Command> commands = inputHandler.takeCommands();
            inputsWaiting = commands.isEmpty() ? 0 : inputsWaiting - commands.size();
            host.advance(commands);
        }
        if (live) {
            context.changeDetector().refresh();
        }
    }

    /** Releases every held input, and returns the commands that no tick has used. */
    public List<Command> releaseAll() {
        List.copyOf(held).forEach(this::release);
        List<Command> rest = new ArrayList<>();
        for (List<Command> next = inputHandler.takeCommands(); !next.isEmpty(); next = inputHandler.takeCommands()) {
            rest.addAll(next);
        }
        macrosWaiting.clear();
        inputsWaiting = 0;
        return rest;
    }

    int inputsWaiting() {
        return inputsWaiting + held.size();
    }

    /** Returns the action that restores the input that is now held or waiting. */
    Runnable savepoint() {
        InputHandler savedHandler = inputHandler.copy();
        List<KeyOrButton> savedHeld = List.copyOf(held);
        List<String> savedMacros = List.copyOf(macrosWaiting);
        int savedCount = inputsWaiting;
        return () -> {
            inputHandler = savedHandler.copy();
            held = new LinkedHashSet<>(savedHeld);
            macrosWaiting = new ArrayList<>(savedMacros);
            inputsWaiting = savedCount;
        };
    }
}
