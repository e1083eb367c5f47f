package patternkeep.rules.history;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Reads what a {@link SnapshotWriter} wrote. The bytes may come from a file, so nonsense throws. */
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

    /** For a number that sizes an array or picks from a list. */
    public int whole(int lowest, int highest) {
        long value = large();
        require(value >= lowest && value <= highest, "a whole number is out of range");
        return (int) value;
    }

    public long large() {
        long packed = 0;
        int shift = 0;
        byte next;
        do {
            require(bytes.hasRemaining() && shift < Long.SIZE, "a number has no end");
            next = bytes.get();
            packed |= (long) (next & 0x7F) << shift;
            shift += 7;
        } while (next < 0);
        return (packed >>> 1) ^ -(packed & 1);
    }

    public double real() {
        return real(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** For a size or a speed: a tick takes as long as these are large. */
    public double real(double lowest, double highest) {
        double value = Double.longBitsToDouble(Long.reverse(large()));
        require(value >= lowest && value <= highest, "a number is out of range");
        return value;
    }

    public boolean flag() {
        return whole() != 0;
    }

    public String text() {
        return new String(block(), StandardCharsets.UTF_8);
    }

    public Snapshot part() {
        return new Snapshot(block());
    }

    private byte[] block() {
        int length = whole();
        require(length >= 0 && length <= bytes.remaining(), "it ends too soon");
        byte[] block = new byte[length];
        bytes.get(block);
        return block;
    }

    public <E extends Enum<E>> E choice(Class<E> type) {
        return Enum.valueOf(type, text());
    }

    /** Runs {@code restore} once for each item that was written. */
    public void each(Runnable restore) {
        each(bytes.remaining(), restore);
    }

    public void each(int most, Runnable restore) {
        for (int left = whole(0, most); left > 0; left--) {
            restore.run();
        }
    }

    public <T> List<T> list(int most, Function<SnapshotReader, T> restore) {
        List<T> items = new ArrayList<>();
        each(most, () -> items.add(restore.apply(this)));
        return items;
    }

    public void finish() {
        require(!bytes.hasRemaining(), "it goes on after its end");
    }

    private static void require(boolean holds, String fault) {
        if (!holds) {
            throw new IllegalArgumentException(fault);
        }
    }
}
