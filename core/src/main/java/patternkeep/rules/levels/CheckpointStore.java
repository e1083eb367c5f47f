package patternkeep.rules.levels;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;

/** Keeps the progress with which the player entered a level, and a snapshot of each checkpoint. */
final class CheckpointStore {
    private final Optional<Snapshot> startingProgress;
    /** By the number of checkpoints lit; 0 is the start. */
    private final NavigableMap<Integer, Snapshot> checkpoints = new TreeMap<>();
    /** Cached until a checkpoint changes, so that all the level snapshots in between share it. */
    private @Nullable Snapshot saved;

    CheckpointStore(Optional<Snapshot> startingProgress) {
        this.startingProgress = startingProgress;
    }

    Optional<Snapshot> startingProgress() {
        return startingProgress;
    }

    boolean has(int lit) {
        return checkpoints.containsKey(lit);
    }

    /** The start of the level does not count as a checkpoint. */
    boolean hasAnyUpTo(int lit) {
        Integer last = checkpoints.floorKey(lit);
        return last != null && last > 0;
    }

    Optional<Map.Entry<Integer, Snapshot>> lastUpTo(int lit) {
        return Optional.ofNullable(checkpoints.floorEntry(lit));
    }

    void put(int lit, Snapshot checkpoint) {
        checkpoints.put(lit, checkpoint);
        saved = null;
    }

    void removeAfter(int lit) {
        if (checkpoints.higherKey(lit) != null) {
            checkpoints.tailMap(lit, false).clear();
            saved = null;
        }
    }

    Snapshot save() {
        if (saved == null) {
            SnapshotWriter out = new SnapshotWriter().writeBoolean(startingProgress.isPresent());
            startingProgress.ifPresent(out::writeSnapshot);
            out.writeEach(
                    checkpoints.entrySet(),
                    entry -> out.writeLong(entry.getKey()).writeSnapshot(entry.getValue()));
            saved = out.finish();
        }
        return saved;
    }

    static CheckpointStore restore(Snapshot saved) {
        SnapshotReader in = new SnapshotReader(saved);
        CheckpointStore store =
                new CheckpointStore(in.readBoolean() ? Optional.of(in.readSnapshot()) : Optional.empty());
        in.readEach(() -> store.put(in.readInt(), in.readSnapshot()));
        in.requireEnd();
        store.saved = saved;
        return store;
    }
}
