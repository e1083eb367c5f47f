package patternkeep.rules.history;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** Reads what a {@link SnapshotWriter} wrote. */
public final class SnapshotReader {
    private final ByteBuffer bytes;

    public SnapshotReader(Snapshot snapshot) {
        bytes = ByteBuffer.wrap(snapshot.toBytes());
        int version = whole();
        if (version != SnapshotWriter.VERSION) {
            throw new IllegalArgumentException("unknown snapshot version " + version);
        }
    }

    public int whole() {
        return Math.toIntExact(large());
    }

    public long large() {
        long packed = 0;
        int shift = 0;
        byte next;
        do {
            next = bytes.get();
            packed |= (long) (next & 0x7F) << shift;
            shift += 7;
        } while (next < 0);
        return (packed >>> 1) ^ -(packed & 1);
    }

    public double real() {
        return Double.longBitsToDouble(Long.reverse(large()));
    }

    public boolean flag() {
        return whole() != 0;
    }

    public String text() {
        int length = whole();
        int start = bytes.position();
        bytes.position(start + length);
        return new String(bytes.array(), start, length, StandardCharsets.UTF_8);
    }

    public <E extends Enum<E>> E choice(Class<E> type) {
        return Enum.valueOf(type, text());
    }

    /** Runs {@code restore} once for each item that was written. */
    public void each(Runnable restore) {
        for (int left = whole(); left > 0; left--) {
            restore.run();
        }
    }
}
