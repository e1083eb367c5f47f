package patternkeep.rules.history;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import patternkeep.registry.Participant;

/** Collects state as bytes. {@link SnapshotReader} reads it back in the same order. */
public sealed class SnapshotWriter permits SnapshotHasher {
    static final int VERSION = 2;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final Map<String, Integer> nameNumbers = new HashMap<>();
    final SavedValueCounter counter = new SavedValueCounter();
    private final ParticipantSnapshotWriter participants = new ParticipantSnapshotWriter(this, counter);

    public SnapshotWriter() {
        writeLong(VERSION);
    }

    /** Seven bits a byte, with the sign in the lowest bit: most of the game's numbers take one byte. */
    public SnapshotWriter writeLong(long value) {
        long rest = (value << 1) ^ (value >> 63);
        while ((rest & ~0x7FL) != 0) {
            bytes.write((int) (rest & 0x7F) | 0x80);
            rest >>>= 7;
        }
        bytes.write((int) rest);
        return this;
    }

    /** Exact to the last bit. The bits are reversed, so that a round number takes few bytes. */
    public SnapshotWriter writeDouble(double value) {
        return writeLong(Long.reverse(Double.doubleToLongBits(value)));
    }

    public SnapshotWriter writeBoolean(boolean value) {
        return writeLong(value ? 1 : 0);
    }

    public SnapshotWriter writeString(String value) {
        return writeBytes(value.getBytes(StandardCharsets.UTF_8));
    }

    /** For a text that comes many times. After the first time, only its number is written. */
    SnapshotWriter writeName(String name) {
        Integer number = nameNumbers.putIfAbsent(name, nameNumbers.size() + 1);
        return number == null ? writeLong(0).writeString(name) : writeLong(number);
    }

    /** Writes its class and all its fields. */
    public SnapshotWriter writeParticipant(Participant participant) {
        participants.write(participant, null);
        return this;
    }

    /** Like {@link #writeParticipant}, but {@code wrapped} is not written. The reader supplies it again. */
    public SnapshotWriter writeWrapper(Participant wrapper, Object wrapped) {
        participants.write(wrapper, wrapped);
        return this;
    }

    /** A snapshot inside this one. A part that seldom changes is written once, and its snapshot is reused. */
    public SnapshotWriter writeSnapshot(Snapshot part) {
        return writeBytes(part.toBytes());
    }

    SnapshotWriter writeBytes(byte[] block) {
        writeLong(block.length);
        bytes.writeBytes(block);
        return this;
    }

    /** By name, so that adding or reordering constants leaves old snapshots readable. */
    public SnapshotWriter writeEnum(Enum<?> value) {
        return writeString(value.name());
    }

    public <T> SnapshotWriter writeEach(Collection<T> items, Consumer<T> save) {
        writeLong(items.size());
        items.forEach(save);
        return this;
    }

    /** For items that save themselves. It makes no iterator, because every tick's fingerprint calls it. */
    public <T> SnapshotWriter writeEach(List<T> items, BiConsumer<T, SnapshotWriter> save) {
        writeLong(items.size());
        for (int i = 0; i < items.size(); i++) {
            save.accept(items.get(i), this);
        }
        return this;
    }

    public SnapshotWriter writeEnumSet(Set<? extends Enum<?>> values) {
        return values.isEmpty() ? writeLong(0) : writeEach(values, this::writeEnum);
    }

    public Snapshot finish() {
        return new Snapshot(bytes.toByteArray());
    }
}
