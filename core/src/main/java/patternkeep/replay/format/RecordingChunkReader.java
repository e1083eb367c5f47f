package patternkeep.replay.format;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import patternkeep.io.BadInputException;

/** Reads what a {@link RecordingChunkWriter} wrote. Every number has a limit, because a valid checksum is easy to fake. */
final class RecordingChunkReader {
    private final ReplayFileNameAndBytes file;
    private final int end;
    private int position;

    RecordingChunkReader(ReplayFileNameAndBytes file, int start, int end) {
        this.file = file;
        this.position = start;
        this.end = end;
    }

    RecordingChunkReader copy() {
        return new RecordingChunkReader(file, position, end);
    }

    boolean hasMore() {
        return position < end;
    }

    int readNumber(int max, String what) {
        long value = 0;
        byte next = -1;
        for (int shift = 0; next < 0 && shift < Integer.SIZE; shift += 7) {
            next = file.bytes()[skip(1)];
            value |= (long) (next & 0x7F) << shift;
        }
        requireWithinLimit(next >= 0 && value <= max, what);
        return (int) value;
    }

    char readFingerprint() {
        return ByteBuffer.wrap(file.bytes()).getChar(skip(Character.BYTES));
    }

    String readText(int maxBytes) {
        int length = readNumber(maxBytes, "the length of a text");
        return new String(file.bytes(), skip(length), length, StandardCharsets.UTF_8);
    }

    /** Reads a title or a cause, and removes its control characters. */
    String readCaption() {
        return readText(RecordingLimits.CAPTION_LETTERS * 3).replaceAll("\\p{Cc}", " ");
    }

    CompressedBytes readCompressed(int maxBytes) {
        int size = readNumber(maxBytes, "the size of the packed data");
        int length = readNumber(RecordingLimits.FILE_BYTES, "the length of the packed data");
        return new CompressedBytes(file, skip(length), length, size);
    }

    private int skip(int length) {
        if (length > end - position) {
            throw error("an entry is incomplete");
        }
        position += length;
        return position - length;
    }

    void requireWithinLimit(boolean fits, String what) {
        if (!fits) {
            throw error(what + " is over the limit");
        }
    }

    BadInputException error(String reason) {
        return file.errorAt(position, reason);
    }
}
