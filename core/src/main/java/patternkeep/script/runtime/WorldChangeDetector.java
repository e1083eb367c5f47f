package patternkeep.script.runtime;

import org.jspecify.annotations.Nullable;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.world.World;

/** Knows the world as the host last heard of it, and so notices both a statement's edits and the host's own. */
public final class WorldChangeDetector {
    private final ConsoleHost host;
    private @Nullable World world;
    private @Nullable Snapshot lastSnapshot;
    private String statement = "";

    WorldChangeDetector(ConsoleHost host) {
        this.host = host;
    }

    public void beginStatement(String source) {
        statement = source;
    }

    /** Takes the world as the host has made it, and says whether that is news. */
    public boolean refresh() {
        Snapshot before = lastSnapshot;
        world = host.levelRunner().world();
        lastSnapshot = world.save();
        return before == null || !UndoSnapshot.sameBytes(before, lastSnapshot);
    }

    public void notifyHostIfChanged() {
        boolean replaced = !host.levelRunner().world().equals(world);
        if (refresh() || replaced) {
            host.worldChanged(statement);
        }
    }
}
