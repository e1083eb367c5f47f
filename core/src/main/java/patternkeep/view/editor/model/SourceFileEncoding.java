package patternkeep.view.editor.model;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import patternkeep.usercode.SourceFile;

/** How a file stores its text. The editor saves a file in the same way as it found it. */
record SourceFileEncoding(Charset charset, boolean byteOrderMark, String lineEnd) {
    static final SourceFileEncoding DEFAULT = new SourceFileEncoding(UTF_8, false, "\n");

    private static final String BYTE_ORDER_MARK = "\uFEFF";

    static SourceFileEncoding of(byte[] bytes) {
        boolean validUtf8 = Arrays.equals(new String(bytes, UTF_8).getBytes(UTF_8), bytes);
        Charset charset = List.of(UTF_16LE, UTF_16BE).stream()
                .filter(each -> new String(bytes, each).startsWith(BYTE_ORDER_MARK))
                .findFirst()
                .orElse(validUtf8 ? UTF_8 : Charset.forName("windows-1252"));
        String text = new String(bytes, charset);
        return new SourceFileEncoding(charset, text.startsWith(BYTE_ORDER_MARK), text.contains("\r\n") ? "\r\n" : "\n");
    }

    /** Uses UTF-8 if the file's own charset lacks a character of the text. */
    byte[] encode(String text) {
        String stored = (byteOrderMark ? BYTE_ORDER_MARK : "") + text.replace("\n", lineEnd);
        return stored.getBytes(charset.newEncoder().canEncode(stored) ? charset : UTF_8);
    }

    /** Whether a file with this text is small enough to be read. */
    static boolean fits(String text) {
        return text.length() <= SourceFile.MAX_BYTES && DEFAULT.encode(text).length <= SourceFile.MAX_BYTES;
    }
}
