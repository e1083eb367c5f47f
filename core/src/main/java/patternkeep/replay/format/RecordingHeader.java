package patternkeep.replay.format;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import patternkeep.rules.RulesVersion;

/**
 * The start of a recording, and the only part that is rewritten. The first 16 bytes mean the same in every version.
 *
 * @param length how many bytes of the file are valid
 * @param closed whether the game closed the recording
 */
record RecordingHeader(int length, int steps, SavedLevelStatus status, boolean closed) {
    static final int SIZE = 30;

    /** Raise it with the layout of snapshots too, so that an older game reports a newer file and not a damaged one. */
    static final int FORMAT_VERSION = 3;

    /** Written while a recording needs nothing that version 3 added, so that an older game can still open it. */
    static final int FORMAT_VERSION_WITHOUT_CODE = 2;

    private static final byte[] MAGIC = "PKREPLAY".getBytes(StandardCharsets.US_ASCII);
    private static final int VERSIONS_END = 12;

    byte[] toBytes(int formatVersion) {
        ByteBuffer out = ByteBuffer.allocate(SIZE).put(MAGIC);
        out.putShort((short) formatVersion).putShort((short) RulesVersion.current());
        out.putInt(RecordingChunkSplitter.checksum(out.array(), 0, VERSIONS_END));
        out.putInt(length).putInt(steps).put((byte) status.code()).put((byte) (closed ? 1 : 0));
        return out.putInt(RecordingChunkSplitter.checksum(out.array(), 0, out.position()))
                .array();
    }

    /** Tests the checksum too, so that a damaged version number is not taken for a newer game. */
    static boolean isFromNewerGame(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        return bytes.length >= VERSIONS_END + Integer.BYTES
                && startsWithMagic(bytes)
                && RecordingChunkSplitter.isIntact(bytes, 0, VERSIONS_END)
                && (in.getChar(MAGIC.length) > FORMAT_VERSION || in.getChar(MAGIC.length + 2) > RulesVersion.current());
    }

    private static boolean startsWithMagic(byte[] bytes) {
        int length = Math.min(bytes.length, MAGIC.length);
        return length > 0 && Arrays.equals(bytes, 0, length, MAGIC, 0, length);
    }

    static RecordingHeader read(ReplayFileNameAndBytes file) {
        byte[] bytes = file.bytes();
        if (!startsWithMagic(bytes)) {
            throw file.errorAt(0, "this is not a Patternkeep recording");
        }
        if (isFromNewerGame(bytes)) {
            throw file.errorAt(MAGIC.length, "this was made by a newer Patternkeep; update the game to open it");
        }
        if (bytes.length < SIZE) {
            throw file.errorAt(bytes.length, "the file is incomplete");
        }
        ByteBuffer in = ByteBuffer.wrap(bytes).position(VERSIONS_END + Integer.BYTES);
        int length = in.getInt();
        int steps = in.getInt();
        int status = Byte.toUnsignedInt(in.get());
        boolean closed = in.get() != 0;
        if (!RecordingChunkSplitter.isIntact(bytes, 0, in.position())
                || length < SIZE
                || steps < 0
                || status > SavedLevelStatus.MAX_CODE) {
            throw file.errorAt(0, "the header is damaged");
        }
        return new RecordingHeader(length, steps, SavedLevelStatus.fromCode(status), closed);
    }
}
