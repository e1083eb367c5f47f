package patternkeep.rules.levels;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.history.ClassChangePolicy;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.upgrades.Progress;
import patternkeep.rules.world.World;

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

    /** A copy whose snapshots fit the classes as they are now. */
    CheckpointStore adapt(ClassChangePolicy policy) {
        CheckpointStore adapted = new CheckpointStore(startingProgress.map(older -> {
            Progress progress = new Progress();
            progress.restore(new SnapshotReader(older, policy));
            SnapshotWriter out = new SnapshotWriter();
            progress.save(out);
            return out.finish();
        }));
        checkpoints.forEach((lit, older) -> adapted.put(lit, World.adapt(older, policy)));
        return adapted;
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
