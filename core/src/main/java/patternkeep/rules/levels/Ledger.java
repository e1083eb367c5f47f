package patternkeep.rules.levels;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;

/** What a quest keeps beside its world: the fighter who entered it, and a snapshot of each checkpoint. */
final class Ledger {
    private final Optional<Snapshot> veteran;
    /** By the number of checkpoints lit; 0 is the start. */
    private final NavigableMap<Integer, Snapshot> checkpoints = new TreeMap<>();
    /** Kept until a checkpoint changes, so that all the moments in between share it. */
    private @Nullable Snapshot saved;

    Ledger(Optional<Snapshot> veteran) {
        this.veteran = veteran;
    }

    Optional<Snapshot> veteran() {
        return veteran;
    }

    boolean has(int lit) {
        return checkpoints.containsKey(lit);
    }

    /** The start is no checkpoint. */
    boolean hasAnyUpTo(int lit) {
        Integer last = checkpoints.floorKey(lit);
        return last != null && last > 0;
    }

    Optional<Map.Entry<Integer, Snapshot>> lastUpTo(int lit) {
        return Optional.ofNullable(checkpoints.floorEntry(lit));
    }

    void keep(int lit, Snapshot checkpoint) {
        checkpoints.put(lit, checkpoint);
        saved = null;
    }

    void forgetAfter(int lit) {
        if (checkpoints.higherKey(lit) != null) {
            checkpoints.tailMap(lit, false).clear();
            saved = null;
        }
    }

    Snapshot save() {
        if (saved == null) {
            SnapshotWriter out = new SnapshotWriter().flag(veteran.isPresent());
            veteran.ifPresent(out::part);
            out.each(checkpoints.entrySet(), entry -> out.whole(entry.getKey()).part(entry.getValue()));
            saved = out.finish();
        }
        return saved;
    }

    static Ledger restore(Snapshot saved) {
        SnapshotReader in = new SnapshotReader(saved);
        Ledger ledger = new Ledger(in.flag() ? Optional.of(in.part()) : Optional.empty());
        in.each(() -> ledger.keep(in.whole(), in.part()));
        in.finish();
        ledger.saved = saved;
        return ledger;
    }
}
