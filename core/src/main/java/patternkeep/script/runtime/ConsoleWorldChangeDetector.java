package patternkeep.script.runtime;

import org.jspecify.annotations.Nullable;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.world.World;

/** Compares the world with its last snapshot, to detect changes by statements and changes by the host. */
public final class ConsoleWorldChangeDetector {
    private final ConsoleHost host;
    private @Nullable World world;
    private @Nullable Snapshot lastSnapshot;
    private String statement = "";

    ConsoleWorldChangeDetector(ConsoleHost host) {
        this.host = host;
    }

    public void beginStatement(String source) {
        statement = source;
    }

    /** Takes a new snapshot, and returns whether it differs from the last one. */
    public boolean refresh() {
        Snapshot before = lastSnapshot;
        world = host.levelRunner().world();
        lastSnapshot = world.save();
        return !lastSnapshot.equals(before);
    }

    public void notifyHostIfChanged() {
        boolean replaced = !host.levelRunner().world().equals(world);
        if (refresh() || replaced) {
            host.worldChanged(statement);
        }
    }
}
