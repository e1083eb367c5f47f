package patternkeep.tools.tape;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import patternkeep.tools.text.BadInput;

/** Reads what a {@link Pen} wrote into a chunk. Every number has a limit, since a checksum is easy to forge. */
final class Cursor {
    private final Source source;
    private final int end;
    private int position;

    Cursor(Source source, int start, int end) {
        this.source = source;
        this.position = start;
        this.end = end;
    }

    boolean hasMore() {
        return position < end;
    }

    int number(int most, String what) {
        long value = 0;
        for (int shift = 0; shift < Integer.SIZE; shift += 7) {
            byte next = source.bytes()[skip(1)];
            value |= (long) (next & 0x7F) << shift;
            if (next >= 0 && value <= most) {
                return (int) value;
            }
            if (next >= 0) {
                break;
            }
        }
        throw fault(what + " goes past the limit");
    }

    char check() {
        return ByteBuffer.wrap(source.bytes()).getChar(skip(Character.BYTES));
    }

    String text(int mostBytes) {
        int length = number(mostBytes, "the length of a text");
        return new String(source.bytes(), skip(length), length, StandardCharsets.UTF_8);
    }

    /** A title or a cause, fit to be shown. */
    String caption() {
        return text(Limits.CAPTION_LETTERS * 3).replaceAll("\\p{Cc}", " ");
    }

    Packed packed(int mostBytes) {
        int size = number(mostBytes, "the size of the packed data");
        int length = number(Limits.FILE_BYTES, "the length of the packed data");
        return new Packed(source, skip(length), length, size);
    }

    private int skip(int length) {
        if (length > end - position) {
            throw fault("an entry is cut short");
        }
        position += length;
        return position - length;
    }

    BadInput fault(String reason) {
        return source.fault(position, reason);
    }
}
