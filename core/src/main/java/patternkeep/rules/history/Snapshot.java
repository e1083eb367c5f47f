package patternkeep.rules.history;

import static patternkeep.rules.DesignPattern.MEMENTO;

import java.util.HexFormat;
import patternkeep.rules.Role;

/** One moment of a world. Its keeper can store it and compare it, but has no way to look at a creature in it. */
@Role(pattern = MEMENTO, as = "memento")
public final class Snapshot {
    private static final long FNV_OFFSET = 0xCBF29CE484222325L;
    private static final long FNV_PRIME = 0x100000001B3L;

    private final byte[] bytes;

    public Snapshot(byte[] bytes) {
        this.bytes = bytes.clone();
    }

    public byte[] toBytes() {
        return bytes.clone();
    }

    /** Sixteen hexadecimal digits that are equal for equal worlds. */
    public String checksum() {
        long hash = FNV_OFFSET;
        for (byte each : bytes) {
            hash = (hash ^ (each & 0xFF)) * FNV_PRIME;
        }
        return HexFormat.of().toHexDigits(hash);
    }
}
