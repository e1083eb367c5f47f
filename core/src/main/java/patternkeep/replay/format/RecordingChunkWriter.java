package patternkeep.replay.format;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;

/** Collects the bytes of one chunk of a recording. */
final class RecordingChunkWriter {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    /** Seven bits a byte, lowest first. */
    RecordingChunkWriter writeNumber(int value) {
        int rest = value;
        for (; rest > 0x7F; rest >>>= 7) {
            bytes.write(rest | 0x80);
        }
        bytes.write(rest);
        return this;
    }

    RecordingChunkWriter writeFingerprint(char fingerprint) {
        bytes.write(fingerprint >> Byte.SIZE);
        bytes.write(fingerprint);
        return this;
    }

    RecordingChunkWriter writeText(String text) {
        return writeBlock(text.getBytes(StandardCharsets.UTF_8));
    }

    RecordingChunkWriter writeCaption(String text) {
        return writeText(text.substring(0, Math.min(text.length(), RecordingLimits.CAPTION_LETTERS)));
    }

    /** Data that is also in the dictionary takes almost no space. */
    RecordingChunkWriter writeCompressed(byte[] data, byte[] dictionary) {
        return writeNumber(data.length).writeBlock(CompressedBytes.compress(data, dictionary));
    }

    private RecordingChunkWriter writeBlock(byte[] block) {
        writeNumber(block.length);
        bytes.writeBytes(block);
        return this;
    }

    /** Returns the bytes, and starts again with none. */
    byte[] drain() {
        byte[] body = bytes.toByteArray();
        bytes.reset();
        return body;
    }
}
