package patternkeep.tools.tape;

import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.zip.CRC32;
import patternkeep.tools.text.BadInput;

/** Walks the chunks of a tape. Each is a length, that many bytes, and a checksum. */
final class Chunks {
    private static final int FRAME = 2 * Integer.BYTES;

    private final Source source;
    private final byte[] bytes;
    private final int promised;
    private final int end;
    private int position = Header.SIZE;

    Chunks(Source source, Header header) {
        this.source = source;
        this.bytes = source.bytes();
        this.promised = header.length();
        this.end = Math.min(promised, bytes.length);
    }

    static byte[] frame(byte[] body, int offset) {
        ByteBuffer out =
                ByteBuffer.allocate(body.length + FRAME).putInt(body.length).put(body);
        return out.putInt(checksum(out.array(), 0, out.position()) + offset).array();
    }

    static int checksum(byte[] bytes, int from, int to) {
        CRC32 crc = new CRC32();
        crc.update(bytes, from, to - from);
        return (int) crc.getValue();
    }

    /** Whether the checksum at {@code to} holds. It has {@code from} added, so chunks cannot change places. */
    static boolean isIntact(byte[] bytes, int from, int to) {
        return ByteBuffer.wrap(bytes).getInt(to) == checksum(bytes, from, to) + from;
    }

    /** Empty at the end, and at a torn end. Damage anywhere before that throws. */
    Optional<Cursor> next() {
        if (end - position < FRAME) {
            return Optional.empty();
        }
        long after =
                position + FRAME + Integer.toUnsignedLong(ByteBuffer.wrap(bytes).getInt(position));
        if (after <= end && isIntact(bytes, position, (int) after - Integer.BYTES)) {
            Cursor body = new Cursor(source, position + Integer.BYTES, (int) after - Integer.BYTES);
            position = (int) after;
            return Optional.of(body);
        }
        if (after <= promised && after >= endOfWriting()) {
            return Optional.empty();
        }
        throw source.fault(position, "the file is damaged: a checksum does not match");
    }

    /** A power cut can leave zeros where the last writes should be. */
    private int endOfWriting() {
        int last = end;
        while (last > position && bytes[last - 1] == 0) {
            last--;
        }
        return last;
    }

    /** Says why the chunks so far are not the whole file, if they are not. */
    Optional<BadInput> tear() {
        if (bytes.length < promised) {
            return Optional.of(source.fault(bytes.length, "the file is cut short of its " + promised + " bytes"));
        }
        if (position < promised) {
            return Optional.of(source.fault(position, "the end of the file is damaged"));
        }
        return bytes.length > promised
                ? Optional.of(source.fault(promised, "the file goes on after its end"))
                : Optional.empty();
    }

    /** A chunk that no tape can do without. */
    Cursor required() {
        return next().orElseThrow(this::missing);
    }

    BadInput missing() {
        return tear().orElseGet(() -> source.fault(position, "the recording holds no play"));
    }
}
