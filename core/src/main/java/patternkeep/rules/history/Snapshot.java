package patternkeep.rules.history;

import static patternkeep.rules.DesignPattern.MEMENTO;

import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.Role;

/** The saved state of a world. Its holder can store it and compare it, but cannot read a creature from it. */
@Role(pattern = MEMENTO, as = "memento")
public final class Snapshot {
    private static final long FNV_OFFSET = 0xCBF29CE484222325L;
    private static final long FNV_PRIME = 0x100000001B3L;

    private final byte[] bytes;
    /** 0 until it is first needed. */
    private long hash;

    public Snapshot(byte[] bytes) {
        this.bytes = bytes.clone();
    }

    public byte[] toBytes() {
        return bytes.clone();
    }

    public int size() {
        return bytes.length;
    }

    /** Sixteen hexadecimal digits that are equal for equal worlds. */
    public String checksum() {
        return HexFormat.of().toHexDigits(hash());
    }

    long hash() {
        if (hash == 0) {
            long mixed = FNV_OFFSET;
            for (byte each : bytes) {
                mixed = (mixed ^ (each & 0xFF)) * FNV_PRIME;
            }
            hash = mixed;
        }
        return hash;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Snapshot snapshot && Arrays.equals(bytes, snapshot.bytes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bytes);
    }
}
