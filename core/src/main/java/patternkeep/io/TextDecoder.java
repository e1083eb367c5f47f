package patternkeep.io;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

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
        CharsetDecoder decoder = charset.newDecoder();
        CharBuffer decoded = CharBuffer.allocate(bytes.length);
        boolean malformed =
                decoder.decode(ByteBuffer.wrap(bytes), decoded, true).isError();
        String text = normaliseLines(decoded.flip().toString());
        int nul = text.indexOf('\0');
        if (nul >= 0) {
            throw new BadInputException(endOf(name, text.substring(0, nul)), "this is not a text file");
        }
        if (malformed) {
            throw new BadInputException(
                    endOf(name, text), "this is not valid " + charset + " text; save the file as UTF-8");
        }
        return text;
    }

    private static Charset detectCharset(byte[] bytes, Charset defaultCharset) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
            return Charset.forName("UTF-32LE");
        }
        if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32BE");
        }
        if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            return StandardCharsets.UTF_8;
        }
        // UTF-16 without a byte-order mark is recognised by the zero byte in its first character.
        boolean pair = bytes.length >= 2;
        if (startsWith(bytes, 0xFF, 0xFE) || (pair && bytes[0] != 0 && bytes[1] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        if (startsWith(bytes, 0xFE, 0xFF) || (pair && bytes[0] == 0 && bytes[1] != 0)) {
            return StandardCharsets.UTF_16BE;
        }
        return defaultCharset;
    }

    private static boolean startsWith(byte[] bytes, int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (i >= bytes.length || bytes[i] != (byte) prefix[i]) {
                return false;
            }
        }
        return true;
    }

    private static String normaliseLines(String text) {
        // Files that were joined together may have a byte-order mark in the middle.
        return text.replace("\uFEFF", "").replace("\r\n", "\n").replace('\r', '\n');
    }

    private static FilePosition endOf(String name, String text) {
        int line = 1 + (int) text.chars().filter(letter -> letter == '\n').count();
        int column = 1 + text.codePointCount(text.lastIndexOf('\n') + 1, text.length());
        return new FilePosition(name, line, column);
    }
}
