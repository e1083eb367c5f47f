package patternkeep.tools.tape;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;

/** Fills one chunk. */
final class Pen {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    /** Seven bits a byte, lowest first. */
    Pen number(int value) {
        int rest = value;
        for (; rest > 0x7F; rest >>>= 7) {
            bytes.write(rest | 0x80);
        }
        bytes.write(rest);
        return this;
    }

    Pen check(char check) {
        bytes.write(check >> Byte.SIZE);
        bytes.write(check);
        return this;
    }

    Pen text(String text) {
        return block(text.getBytes(StandardCharsets.UTF_8));
    }

    Pen caption(String text) {
        return text(text.substring(0, Math.min(text.length(), Limits.CAPTION_LETTERS)));
    }

    /** Whatever the data shares with the dictionary costs next to nothing. */
    Pen packed(byte[] data, byte[] dictionary) {
        return number(data.length).block(Packed.pack(data, dictionary));
    }

    private Pen block(byte[] block) {
        number(block.length);
        bytes.writeBytes(block);
        return this;
    }

    /** Also empties the pen. */
    byte[] take() {
        byte[] body = bytes.toByteArray();
        bytes.reset();
        return body;
    }
}
