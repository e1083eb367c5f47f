package patternkeep.rules.history;

import java.util.function.Consumer;

/** Hashes state in place of writing it, so whatever a snapshot holds is covered with no second list to keep. */
public final class Fingerprint extends SnapshotWriter {
    private static final long ODD = 0x9E3779B97F4A7C15L;

    private long hash;

    private Fingerprint() {}

    public static int of(Consumer<SnapshotWriter> save) {
        Fingerprint print = new Fingerprint();
        save.accept(print);
        return Long.hashCode(print.hash * ODD);
    }

    @Override
    public SnapshotWriter whole(long value) {
        hash = Long.rotateLeft((hash + value) * ODD, 29);
        return this;
    }

    @Override
    public SnapshotWriter real(double value) {
        return whole(Double.doubleToLongBits(value));
    }

    /** A string remembers its hash, and the language fixes its value. */
    @Override
    public SnapshotWriter text(String value) {
        return whole(value.hashCode());
    }

    @Override
    public SnapshotWriter part(Snapshot part) {
        return whole(part.hash());
    }
}
