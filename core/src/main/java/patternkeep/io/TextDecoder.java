package patternkeep.io;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/**
 * Decodes a text file in UTF-8, UTF-16 or UTF-32. The result has no byte-order mark, and its lines end in a line feed.
 */
public final class TextDecoder {
    private TextDecoder() {}

    public static String decode(String name, byte[] bytes) {
        return decode(name, bytes, StandardCharsets.UTF_8);
    }

    /** Uses {@code defaultCharset} unless the first bytes show that the text is UTF-8, UTF-16 or UTF-32. */
    public static String decode(String name, byte[] bytes, Charset defaultCharset) {
        Charset charset = detectCharset(bytes, defaultCharset);

        CharBuffer decoded = CharBuffer.allocate(bytes.length);
        boolean malformed = charset.newDecoder()
                .decode(ByteBuffer.wrap(bytes), decoded, true)
                .isError();
        // Files that were joined together may have a byte-order mark in the middle.
        String text = decoded.flip().toString().replace("\uFEFF", "");
        text = text.replace("\r\n", "\n").replace('\r', '\n');
        FilePosition start = FilePosition.startOf(name);
        int nul = text.indexOf('\0');
        if (nul >= 0) {
            throw new BadInputException(start.after(text, 0, nul), "this is not a text file");
        }
        if (malformed) {
            throw new BadInputException(
                    start.after(text, 0, text.length()),
                    "this is not valid " + charset + " text; save the file as UTF-8");
        }
        return text;
    }

    private static Charset detectCharset(byte[] bytes, Charset defaultCharset) {
        String head = HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 4));
        if (head.equals("fffe0000")) {
            return Charset.forName("UTF-32LE");
        }
        if (head.equals("0000feff")) {
            return Charset.forName("UTF-32BE");
        }
        if (head.startsWith("efbbbf")) {
            return StandardCharsets.UTF_8;
        }
        // UTF-16 without a byte-order mark is recognised by the zero byte in its first character.
        boolean pair = bytes.length >= 2;
        if (head.startsWith("fffe") || (pair && bytes[0] != 0 && bytes[1] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        if (head.startsWith("feff") || (pair && bytes[0] == 0 && bytes[1] != 0)) {
            return StandardCharsets.UTF_16BE;
        }
        return defaultCharset;
    }
}
