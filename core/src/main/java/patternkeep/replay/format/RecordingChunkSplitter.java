package patternkeep.replay.format;

import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.zip.CRC32;
import patternkeep.io.BadInputException;

/** Splits a recording into its chunks. Each chunk is a length, that many bytes, and a checksum. */
final class RecordingChunkSplitter {
    private static final int FRAME_BYTES = 2 * Integer.BYTES;

    private final ReplayFileNameAndBytes file;
    private final byte[] bytes;
    private final int declaredLength;
    private final int end;
    private int position = RecordingHeader.SIZE;

    RecordingChunkSplitter(ReplayFileNameAndBytes file, RecordingHeader header) {
        this.file = file;
        this.bytes = file.bytes();
        this.declaredLength = header.length();
        this.end = Math.min(declaredLength, bytes.length);
    }

    static byte[] frame(byte[] body, int offset) {
        ByteBuffer out = ByteBuffer.allocate(body.length + FRAME_BYTES)
                .putInt(body.length)
                .put(body);
        return out.putInt(checksum(out.array(), 0, out.position()) + offset).array();
    }

    static int checksum(byte[] bytes, int from, int to) {
        CRC32 crc = new CRC32();
        crc.update(bytes, from, to - from);
        return (int) crc.getValue();
    }

    /** Checks the checksum at {@code to}. It includes the offset {@code from}, so a moved chunk fails too. */
    static boolean isIntact(byte[] bytes, int from, int to) {
        return ByteBuffer.wrap(bytes).getInt(to) == checksum(bytes, from, to) + from;
    }

    /** Empty at the end of the file, or if the last chunk is incomplete. Throws for damage before that. */
    Optional<RecordingChunkReader> next() {
        if (end - position < FRAME_BYTES) {
            return Optional.empty();
        }
        long after = position
                + FRAME_BYTES
                + Integer.toUnsignedLong(ByteBuffer.wrap(bytes).getInt(position));
        if (after <= end && isIntact(bytes, position, (int) after - Integer.BYTES)) {
            RecordingChunkReader body =
                    new RecordingChunkReader(file, position + Integer.BYTES, (int) after - Integer.BYTES);
            position = (int) after;
            return Optional.of(body);
        }
        if (after <= declaredLength && after >= endWithoutTrailingZeros()) {
            return Optional.empty();
        }
        throw file.errorAt(position, "the file is damaged: a checksum does not match");
    }

    /** A power cut can leave zeros in place of the last writes. */
    private int endWithoutTrailingZeros() {
        int last = end;
        while (last > position && bytes[last - 1] == 0) {
            last--;
        }
        return last;
    }

    /** An error if the chunks read so far are not exactly the whole file. */
    Optional<BadInputException> endDamage() {
        if (bytes.length < declaredLength) {
            return Optional.of(
                    file.errorAt(bytes.length, "the file is incomplete: it should have " + declaredLength + " bytes"));
        }
        if (position < declaredLength) {
            return Optional.of(file.errorAt(position, "the end of the file is damaged"));
        }
        return bytes.length > declaredLength
                ? Optional.of(file.errorAt(declaredLength, "the file has extra data after its end"))
                : Optional.empty();
    }

    /** The next chunk. Throws if there is none. */
    RecordingChunkReader nextRequired() {
        return next().orElseThrow(this::missingChunkError);
    }

    BadInputException missingChunkError() {
        return endDamage().orElseGet(() -> file.errorAt(position, "the recording is empty"));
    }
}
