package patternkeep.tools.console;

import org.jspecify.annotations.Nullable;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.world.World;

/** Knows the world as the host last heard of it, and so notices both a statement's edits and the host's own. */
final class Witness {
    private final Host host;
    private @Nullable World world;
    private @Nullable Snapshot known;
    private String statement = "";

    Witness(Host host) {
        this.host = host;
    }

    void begin(String source) {
        statement = source;
    }

    /** Takes the world as the host has made it, and says whether that is news. */
    boolean catchUp() {
        Snapshot before = known;
        world = host.course().world();
        known = world.save();
        return before == null || !Moment.same(before, known);
    }

    void report() {
        boolean replaced = !host.course().world().equals(world);
        if (catchUp() || replaced) {
            host.changed(statement);
        }
    }
}
