package patternkeep.rules.history;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Collects state as bytes. {@link SnapshotReader} reads it back in the same order. */
public sealed class SnapshotWriter permits Fingerprint {
    static final int VERSION = 1;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    public SnapshotWriter() {
        whole(VERSION);
    }

    /** Seven bits a byte, with the sign in the lowest bit: most of the game's numbers take one byte. */
    public SnapshotWriter whole(long value) {
        long rest = (value << 1) ^ (value >> 63);
        while ((rest & ~0x7FL) != 0) {
            bytes.write((int) (rest & 0x7F) | 0x80);
            rest >>>= 7;
        }
        bytes.write((int) rest);
        return this;
    }

    /** Exact to the last bit. Reversed, so that a round number's zeros come last and cost nothing. */
    public SnapshotWriter real(double value) {
        return whole(Long.reverse(Double.doubleToLongBits(value)));
    }

    public SnapshotWriter flag(boolean value) {
        return whole(value ? 1 : 0);
    }

    public SnapshotWriter text(String value) {
        return block(value.getBytes(StandardCharsets.UTF_8));
    }

    /** A snapshot inside this one, for a part that is kept ready because it seldom changes. */
    public SnapshotWriter part(Snapshot part) {
        return block(part.toBytes());
    }

    private SnapshotWriter block(byte[] block) {
        whole(block.length);
        bytes.writeBytes(block);
        return this;
    }

    /** By name, so that adding or reordering constants leaves old snapshots readable. */
    public SnapshotWriter choice(Enum<?> value) {
        return text(value.name());
    }

    public <T> SnapshotWriter each(Collection<T> items, Consumer<T> save) {
        whole(items.size());
        items.forEach(save);
        return this;
    }

    /** For what saves itself. Each tick's fingerprint comes this way, so it makes no iterator. */
    public <T> SnapshotWriter each(List<T> items, BiConsumer<T, SnapshotWriter> save) {
        whole(items.size());
        for (int i = 0; i < items.size(); i++) {
            save.accept(items.get(i), this);
        }
        return this;
    }

    public SnapshotWriter choices(Set<? extends Enum<?>> values) {
        return values.isEmpty() ? whole(0) : each(values, this::choice);
    }

    public Snapshot finish() {
        return new Snapshot(bytes.toByteArray());
    }
}
