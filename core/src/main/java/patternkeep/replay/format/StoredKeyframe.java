package patternkeep.replay.format;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import patternkeep.io.BadInputException;
import patternkeep.rules.history.LevelSnapshot;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.history.SnapshotClassMismatchException;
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
        if (currentLayout == null) {
            currentLayout = SnapshotMigration.isCurrent(storedWorld());
        }
        return currentLayout;
    }

    public int unpackedSize() {
        return world.size() + checkpoints.size();
    }

    /** A runner with this keyframe's world, but no level plan and no checkpoints. */
    public MapLevelRunner restoreRunner() {
        return runGuarded(() -> requireValid(MapLevelRunner.rerunFrom(world())));
    }

    /** Throws unless the rules can run this world in reasonable time and memory. */
    public MapLevelRunner requireValid(MapLevelRunner runner) {
        RestoredWorldValidator.validate(runner.world(), this);
        return runner;
    }

    /** Runs code that uses this keyframe. Any exception becomes a {@link BadInputException} about the file. */
    public <T> T runGuarded(Supplier<T> work) {
        try {
            return work.get();
        } catch (BadInputException e) {
            throw e;
        } catch (RuntimeException | StackOverflowError e) {
            BadInputException badFile = world.error(
                    e instanceof SnapshotClassMismatchException
                            ? String.valueOf(e.getMessage())
                            : "a snapshot has an invalid world");
            badFile.initCause(e);
            throw badFile;
        }
    }

    /** {@code problem} is the rest of a sentence that begins "a snapshot". */
    void require(boolean condition, String problem) {
        if (!condition) {
            throw world.error("a snapshot " + problem);
        }
    }
}
