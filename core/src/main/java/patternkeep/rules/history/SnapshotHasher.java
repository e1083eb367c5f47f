package patternkeep.rules.history;

import java.util.function.Consumer;

/** Hashes state in place of writing it, so whatever a snapshot holds is covered with no second list to keep. */
public final class SnapshotHasher extends SnapshotWriter {
    private static final long ODD = 0x9E3779B97F4A7C15L;

    private long hash;

    private SnapshotHasher() {}

    public static int of(Consumer<SnapshotWriter> save) {
        SnapshotHasher print = new SnapshotHasher();
        save.accept(print);
        return Long.hashCode(print.hash * ODD);
    }

    @Override
    public SnapshotWriter writeLong(long value) {
        hash = Long.rotateLeft((hash + value) * ODD, 29);
        return this;
    }

    @Override
    public SnapshotWriter writeDouble(double value) {
        return writeLong(Double.doubleToLongBits(value));
    }

    /** A string remembers its hash, and the language fixes its value. */
    @Override
    public SnapshotWriter writeString(String value) {
        return writeLong(value.hashCode());
    }

    @Override
    public SnapshotWriter writeSnapshot(Snapshot part) {
        return writeLong(part.hash());
    }
}
