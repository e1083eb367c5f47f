package patternkeep.replay.format;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import patternkeep.io.BadInputException;
import patternkeep.rules.history.LevelSnapshot;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.history.SnapshotMigration;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.world.World;

/**
 * A keyframe in a recording, still compressed. Its public methods return snapshots in the current layout, whatever the
 * file holds. A file may hold anything, so run the rules on a keyframe only through {@link #runGuarded}.
 */
public final class StoredKeyframe {
    private final CompressedBytes world;
    private final CompressedBytes checkpoints;
    private final byte[] dictionary;
    /** Null until it is first needed. */
    private volatile @Nullable Boolean currentLayout;

    StoredKeyframe(CompressedBytes world, CompressedBytes checkpoints, byte[] dictionary) {
        this.world = world;
        this.checkpoints = checkpoints;
        this.dictionary = dictionary;
    }

    public Snapshot world() {
        Snapshot stored = storedWorld();
        return SnapshotMigration.isCurrent(stored) ? stored : levelSnapshot().world();
    }

    public LevelSnapshot levelSnapshot() {
        LevelSnapshot stored = asStored();
        return SnapshotMigration.isCurrent(stored.world())
                ? stored
                : runGuarded(() -> SnapshotMigration.upgrade(stored));
    }

    public boolean matches(World other) {
        return world().equals(other.save());
    }

    /** In the layout that the file has. */
    LevelSnapshot asStored() {
        return new LevelSnapshot(storedWorld(), new Snapshot(checkpoints.decompress(dictionary)));
    }

    private Snapshot storedWorld() {
        return new Snapshot(world.decompress(dictionary));
    }

    boolean isStoredInCurrentLayout() {
        Boolean current = currentLayout;
        if (current == null) {
            current = SnapshotMigration.isCurrent(storedWorld());
            currentLayout = current;
        }
        return current;
    }

    /** Unpacked, in bytes. */
    public int unpackedSize() {
        return world.size() + checkpoints.size();
    }

    /** A quest at this keyframe, with no level and no checkpoints. */
    public MapLevelRunner restoreRunner() {
        return runGuarded(() -> requireValid(MapLevelRunner.rerunFrom(world())));
    }

    /** Throws unless the quest's world is one that the rules can run, in time and memory. */
    public MapLevelRunner requireValid(MapLevelRunner mapRunner) {
        RestoredWorldValidator.findProblem(mapRunner.world()).ifPresent(fault -> {
            throw error("a snapshot " + fault);
        });
        return mapRunner;
    }

    /** Runs the rules on this keyframe. If they throw, the file is to blame. */
    public <T> T runGuarded(Supplier<T> work) {
        try {
            return work.get();
        } catch (BadInputException e) {
            throw e;
        } catch (RuntimeException | StackOverflowError e) {
            BadInputException fault = error("a snapshot holds a world that cannot be");
            fault.initCause(e);
            throw fault;
        }
    }

    public BadInputException error(String reason) {
        return world.error(reason);
    }
}
