package patternkeep.script.runtime;

import static patternkeep.rules.DesignPattern.MEMENTO;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import patternkeep.io.FilePosition;
import patternkeep.rules.Role;
import patternkeep.rules.history.Snapshot;
import patternkeep.script.values.ScriptValue;

/** What undo restores: the world, the names of things in it, and the input that is held or waiting. */
@Role(pattern = MEMENTO, as = "memento")
public final class UndoSnapshot {
    private static final int BYTES_EMPTY = 600;
    private static final int BYTES_PER_ENTRY = 48;

    private final Snapshot world;
    private final ScriptNameResolver.Saved names;
    private final ScriptTickRunner.Saved input;
    private final long bytes;

    /** Also charges for a later comparison or restore, so that a limit can never stop a roll-back. */
    UndoSnapshot(ScriptContext context, FilePosition position) {
        int entries = context.names().size() + context.tickRunner().inputsWaiting();
        context.workMeter().chargeUndoSnapshot(context.world(), entries, position);
        world = context.world().save();
        names = context.names().save();
        input = context.tickRunner().save();
        bytes = BYTES_EMPTY + world.toBytes().length + (long) entries * BYTES_PER_ENTRY;
    }

    /** Returns the roll-back for a failure. Unlike undo, it also restores variables and bindings. */
    public static Runnable savepoint(ScriptContext context, FilePosition position) {
        UndoSnapshot snapshot = new UndoSnapshot(context, position);
        context.workMeter().chargeCopy(context.variables().size(), position);
        Map<String, ScriptValue> variables = context.variables().save();
        List<PendingKeyBindings.Binding> binds = context.pendingBindings().save();
        return () -> {
            snapshot.restore(context);
            context.variables().restore(variables);
            context.pendingBindings().restore(binds);
        };
    }

    static boolean sameBytes(Snapshot one, Snapshot other) {
        return Arrays.equals(one.toBytes(), other.toBytes());
    }

    boolean hasSameWorldAs(ScriptContext context) {
        return sameBytes(world, context.world().save());
    }

    void restore(ScriptContext context) {
        if (!hasSameWorldAs(context)) {
            context.levelRunner().resume(world);
            context.workMeter().recount(context.world());
        }
        context.names().restore(names);
        context.tickRunner().restore(input);
    }

    long bytes() {
        return bytes;
    }
}
