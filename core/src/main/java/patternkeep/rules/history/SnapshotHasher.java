package patternkeep.rules.history;

import java.util.function.Consumer;

/** Hashes the state that a snapshot would hold, without making the snapshot. One hasher can be used many times. */
public final class SnapshotHasher extends SnapshotWriter {
    private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

    private long hash;

    public int hashOf(Consumer<SnapshotWriter> save) {
        hash = 0;
        counter.beginSnapshot();
        save.accept(this);
        return Long.hashCode(hash * MULTIPLIER);
    }

    @Override
    public SnapshotWriter writeLong(long value) {
        hash = Long.rotateLeft((hash + value) * MULTIPLIER, 29);
        return this;
    }

    @Override
    public SnapshotWriter writeDouble(double value) {
        return writeLong(Double.doubleToLongBits(value));
    }

    /** A string caches its hash code, and the code is the same on every JVM. */
    @Override
    public SnapshotWriter writeString(String value) {
        return writeLong(value.hashCode());
    }

    @Override
    SnapshotWriter writeName(String name) {
        return writeString(name);
    }

    @Override
    public SnapshotWriter writeSnapshot(Snapshot part) {
        return writeLong(part.hash());
    }
}
