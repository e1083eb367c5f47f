package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.MEMENTO;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import patternkeep.rules.Role;
import patternkeep.rules.history.Snapshot;
import patternkeep.tools.text.Place;

/** What undo brings back: the world, the names of what is in it, and the input that is held or waiting. */
@Role(pattern = MEMENTO, as = "memento")
final class Moment {
    private static final int BYTES_EMPTY = 600;
    private static final int BYTES_AN_ENTRY = 48;

    private final Snapshot world;
    private final Cast.Saved names;
    private final Clock.Saved input;
    private final long bytes;

    /** Also pays for the one comparison or restoring that follows, so that no limit can stop a roll-back. */
    Moment(Context context, Place place) {
        int entries = context.cast().size() + context.clock().inputsWaiting();
        context.workload().moment(context.world(), entries, place);
        world = context.world().save();
        names = context.cast().save();
        input = context.clock().save();
        bytes = BYTES_EMPTY + world.toBytes().length + (long) entries * BYTES_AN_ENTRY;
    }

    /** What a failure goes back to: a moment, and the variables and bindings that undo leaves alone. */
    static Runnable savepoint(Context context, Place place) {
        Moment moment = new Moment(context, place);
        context.workload().copy(context.variables().size(), place);
        Map<String, Value> variables = context.variables().save();
        List<Bind> binds = context.rebinding().save();
        return () -> {
            moment.restore(context);
            context.variables().restore(variables);
            context.rebinding().restore(binds);
        };
    }

    static boolean same(Snapshot one, Snapshot other) {
        return Arrays.equals(one.toBytes(), other.toBytes());
    }

    boolean hasWorldOf(Context context) {
        return same(world, context.world().save());
    }

    void restore(Context context) {
        if (!hasWorldOf(context)) {
            context.course().resume(world);
            context.workload().recount(context.world());
        }
        context.cast().restore(names);
        context.clock().restore(input);
    }

    long bytes() {
        return bytes;
    }
}
