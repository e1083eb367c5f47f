package patternkeep.rules.history;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import patternkeep.registry.Participant;

/** Reads what a {@link SnapshotWriter} wrote. The bytes may come from a file, so bad bytes throw an exception. */
public final class SnapshotReader {
    private final ByteBuffer bytes;
    private final List<String> names = new ArrayList<>();
    private ParticipantSnapshotReader participants = new ParticipantSnapshotReader(this);
    private Optional<ClassChangePolicy> classChanges = Optional.empty();

    /** A place in the snapshot, and how many names had been read before it. */
    record Position(int offset, int nameCount) {}

    public SnapshotReader(Snapshot snapshot) {
        this(snapshot, SnapshotWriter.VERSION);
    }

    /** For a snapshot whose classes may have changed, or be gone, since it was taken. */
    public SnapshotReader(Snapshot snapshot, ClassChangePolicy policy) {
        this(snapshot);
        participants = new ChangedClassSnapshotReader(this, policy);
        classChanges = Optional.of(policy);
    }

    SnapshotReader(Snapshot snapshot, int expectedVersion) {
        bytes = ByteBuffer.wrap(snapshot.toBytes());
        int version = readInt();
        if (version != expectedVersion) {
            throw new IllegalArgumentException("unknown snapshot version " + version);
        }
    }

    public int readInt() {
        return Math.toIntExact(readLong());
    }

    /** For a number that is used as a size or an index. */
    public int readInt(int lowest, int highest) {
        long value = readLong();
        require(value >= lowest && value <= highest, "a whole number is out of range");
        return (int) value;
    }

    public long readLong() {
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

    public double readDouble() {
        return readDouble(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** For a size or a speed. A huge one would make a tick take very long. */
    public double readDouble(double lowest, double highest) {
        double value = readDoubleOrNaN();
        require(value >= lowest && value <= highest, "a number is out of range");
        return value;
    }

    double readDoubleOrNaN() {
        return Double.longBitsToDouble(Long.reverse(readLong()));
    }

    public boolean readBoolean() {
        return readInt() != 0;
    }

    public String readString() {
        return new String(readBytes(), StandardCharsets.UTF_8);
    }

    String readName() {
        int number = readInt(0, names.size());
        if (number > 0) {
            return names.get(number - 1);
        }
        String name = readString();
        names.add(name);
        return name;
    }

    public <T extends Participant> T readParticipant(Class<T> family) {
        return participants.read(family, null);
    }

    public <T extends Participant> T readWrapper(Class<T> family, Object wrapped) {
        return participants.read(family, wrapped);
    }

    /** Empty if {@link #classChanges} is present, and the participant's class is gone. */
    public <T extends Participant> Optional<T> readUnlessRemoved(Class<T> family) {
        return readUnlessRemoved(family, Function.identity());
    }

    /** Passes the participant to {@code use}. If a changed class throws there, it counts as removed. */
    public <T extends Participant, R> Optional<R> readUnlessRemoved(Class<T> family, Function<T, R> use) {
        return participants.readUnlessRemoved(family, null, use);
    }

    public <T extends Participant> Optional<T> readWrapperUnlessRemoved(Class<T> family, Object wrapped) {
        return participants.readUnlessRemoved(family, wrapped, Function.identity());
    }

    /** Empty unless this reader allows for changed classes. */
    public Optional<ClassChangePolicy> classChanges() {
        return classChanges;
    }

    Position position() {
        return new Position(bytes.position(), names.size());
    }

    void goBackTo(Position earlier) {
        bytes.position(earlier.offset());
        names.subList(earlier.nameCount(), names.size()).clear();
    }

    /** The length of a list. Each item takes at least one byte, so a damaged length cannot fill the memory. */
    int readCount() {
        return readInt(0, bytes.remaining());
    }

    boolean hasMore() {
        return bytes.hasRemaining();
    }

    public Snapshot readSnapshot() {
        return new Snapshot(readBytes());
    }

    byte[] readBytes() {
        int length = readInt();
        require(length >= 0 && length <= bytes.remaining(), "it ends too soon");
        byte[] block = new byte[length];
        bytes.get(block);
        return block;
    }

    public <E extends Enum<E>> E readEnum(Class<E> type) {
        return Enum.valueOf(type, readString());
    }

    /** Runs {@code restore} once for each item that was written. */
    public void readEach(Runnable restore) {
        readEach(bytes.remaining(), restore);
    }

    public void readEach(int maxCount, Runnable restore) {
        for (int left = readInt(0, maxCount); left > 0; left--) {
            restore.run();
        }
    }

    public <T> List<T> readList(int maxCount, Function<SnapshotReader, T> restore) {
        List<T> items = new ArrayList<>();
        readEach(maxCount, () -> items.add(restore.apply(this)));
        return items;
    }

    public void requireEnd() {
        require(!bytes.hasRemaining(), "it has extra data after its end");
    }

    static void require(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }
}
