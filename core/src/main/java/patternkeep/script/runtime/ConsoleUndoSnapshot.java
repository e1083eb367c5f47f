package patternkeep.script.runtime;

import static patternkeep.rules.DesignPattern.MEMENTO;

import java.util.ArrayList;
import java.util.List;
import patternkeep.io.FilePosition;
import patternkeep.rules.Role;
import patternkeep.rules.history.Snapshot;

/** What undo restores: the world, the names of things in it, and the input that is held or waiting. */
@Role(pattern = MEMENTO, as = "memento")
public final class ConsoleUndoSnapshot {
    private static final int BYTES_EMPTY = 600;
    private static final int BYTES_PER_ENTRY = 48;

    private final Snapshot world;
    private final List<Runnable> restoreActions = new ArrayList<>();
    private final long bytes;

    /** Also charges for a later comparison or restore, so that a limit can never stop a roll-back. */
    ConsoleUndoSnapshot(ScriptContext context, FilePosition position) {
        int entries = context.names().size() + context.tickRunner().inputsWaiting();
        context.workMeter().chargeUndoSnapshot(context.world(), entries, position);
        world = context.world().save();
        restoreActions.addAll(context.names().savepoints());
        restoreActions.add(context.tickRunner().savepoint());
        bytes = BYTES_EMPTY + world.size() + (long) entries * BYTES_PER_ENTRY;
    }

    /** Returns the roll-back for a failure. Unlike undo, it also restores variables and bindings. */
    public static Runnable savepoint(ScriptContext context, FilePosition position) {
        ConsoleUndoSnapshot snapshot = new ConsoleUndoSnapshot(context, position);
        context.workMeter().chargeCopy(context.variables().size(), position);
        snapshot.restoreActions.add(context.variables().savepoint());
        snapshot.restoreActions.add(context.pendingBindings().savepoint());
        return () -> snapshot.restore(context);
    }

    boolean hasSameWorldAs(ScriptContext context) {
        return world.equals(context.world().save());
    }

    void restore(ScriptContext context) {
        if (!hasSameWorldAs(context)) {
            context.levelRunner().resume(world);
            context.workMeter().recount(context.world());
        }
        restoreActions.forEach(Runnable::run);
    }

    long bytes() {
        return bytes;
    }
}
