package patternkeep.tools.tape;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import patternkeep.rules.Rules;

/**
 * The only bytes of a tape that are written more than once. The first 16 mean the same in every version.
 *
 * @param length how many bytes of the file count
 * @param sealed whether the game closed the tape
 */
record Header(int length, int steps, Status status, boolean sealed) {
    static final int SIZE = 30;

    private static final int FORMAT = 1;
    private static final byte[] MAGIC = "PKREPLAY".getBytes(StandardCharsets.US_ASCII);
    private static final int VERSIONS_END = 12;

    byte[] toBytes() {
        ByteBuffer out = ByteBuffer.allocate(SIZE).put(MAGIC);
        out.putShort((short) FORMAT).putShort((short) Rules.version());
        out.putInt(Chunks.checksum(out.array(), 0, VERSIONS_END));
        out.putInt(length).putInt(steps).put((byte) status.code()).put((byte) (sealed ? 1 : 0));
        return out.putInt(Chunks.checksum(out.array(), 0, out.position())).array();
    }

    /** A flipped bit in a version is damage, and not a newer game: the checksum tells them apart. */
    static boolean isNewer(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        return bytes.length >= VERSIONS_END + Integer.BYTES
                && startsRight(bytes)
                && Chunks.isIntact(bytes, 0, VERSIONS_END)
                && (in.getChar(MAGIC.length) > FORMAT || in.getChar(MAGIC.length + 2) > Rules.version());
    }

    private static boolean startsRight(byte[] bytes) {
        int length = Math.min(bytes.length, MAGIC.length);
        return length > 0 && Arrays.equals(bytes, 0, length, MAGIC, 0, length);
    }

    static Header read(Source source) {
        byte[] bytes = source.bytes();
        if (!startsRight(bytes)) {
            throw source.fault(0, "this is not a Patternkeep recording");
        }
        if (isNewer(bytes)) {
            throw source.fault(MAGIC.length, "this was made by a newer Patternkeep; update the game to open it");
        }
        if (bytes.length < SIZE) {
            throw source.fault(bytes.length, "the file is cut short");
        }
        ByteBuffer in = ByteBuffer.wrap(bytes).position(VERSIONS_END + Integer.BYTES);
        int length = in.getInt();
        int steps = in.getInt();
        int status = Byte.toUnsignedInt(in.get());
        boolean sealed = in.get() != 0;
        if (!Chunks.isIntact(bytes, 0, in.position()) || length < SIZE || steps < 0 || status > Status.HIGHEST_CODE) {
            throw source.fault(0, "the header is damaged");
        }
        return new Header(length, steps, Status.of(status), sealed);
    }
}
