package patternkeep.fonts;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Reads which characters a TrueType or OpenType file has, from its {@code cmap} table. It skips the glyphs, so a large
 * file is as quick as a small one. Only characters up to U+FFFF are read, because libGDX can draw no others.
 */
final class FontFileReader {
    private static final int MAX_FONTS_IN_COLLECTION = 64;
    private static final int MAX_TABLE_BYTES = 4 << 20;
    private static final int TABLE_RECORD_BYTES = 16;

    private final Opener opener;

    /** Opens the file at its first byte. */
    interface Opener {
        InputStream open() throws IOException;
    }

    private record Table(int offset, int length) {}

    FontFileReader(Opener opener) {
        this.opener = opener;
    }

    /** One set for each font in the file. A damaged file, or a file of another kind, has no fonts. */
    List<BitSet> charactersOfEachFont() {
        try {
            List<BitSet> fonts = new ArrayList<>();
            for (int offset : fontOffsets()) {
                fonts.add(charactersOf(tablesAt(offset)));
            }
            return fonts;
        } catch (IOException | IndexOutOfBoundsException damaged) {
            return List.of();
        }
    }

    private int[] fontOffsets() throws IOException {
        ByteBuffer header = read(0, 12);
        if (!tagAt(header, 0).equals("ttcf")) {
            return new int[] {0};
        }
        int[] offsets = new int[Math.max(0, Math.min(header.getInt(8), MAX_FONTS_IN_COLLECTION))];
        read(12, offsets.length * Integer.BYTES).asIntBuffer().get(offsets);
        return offsets;
    }

    private Map<String, Table> tablesAt(int offset) throws IOException {
        int count = read(offset, 12).getChar(4);
        ByteBuffer records = read(offset + 12, count * TABLE_RECORD_BYTES);
        Map<String, Table> tables = new HashMap<>();
        for (int at = 0; at < records.limit(); at += TABLE_RECORD_BYTES) {
            tables.put(tagAt(records, at), new Table(records.getInt(at + 8), records.getInt(at + 12)));
        }
        return tables;
    }

    private BitSet charactersOf(Map<String, Table> tables) throws IOException {
        Table table = tables.get("cmap");
        boolean hasOutlines = Stream.of("glyf", "CFF ", "CFF2").anyMatch(tables::containsKey);
        // The outlines of a colour font may be empty.
        boolean isColourFont = Stream.of("CBDT", "COLR", "sbix").anyMatch(tables::containsKey);
        if (table == null || !hasOutlines || isColourFont) {
            return new BitSet();
        }
        ByteBuffer cmap = read(table.offset(), table.length());
        int segments = -1;
        for (int i = 0; i < cmap.getChar(2); i++) {
            int platform = cmap.getChar(4 + 8 * i);
            int encoding = cmap.getChar(6 + 8 * i);
            int start = cmap.getInt(8 + 8 * i);
            boolean isUnicode = platform == 0 || (platform == 3 && (encoding == 1 || encoding == 10));
            if (isUnicode && cmap.getChar(start) == 12) {
                return readFormat12(cmap, start);
            }
            if (isUnicode && cmap.getChar(start) == 4) {
                segments = start;
            }
        }
        return segments < 0 ? new BitSet() : readFormat4(cmap, segments);
    }

    /** Sorted ranges of 16-bit characters, in four parallel arrays. Glyph 0 means that the character is missing. */
    private static BitSet readFormat4(ByteBuffer cmap, int start) {
        BitSet characters = new BitSet();
        int arrayBytes = cmap.getChar(start + 6);
        int next = 0;
        for (int at = start + 14; at < start + 14 + arrayBytes; at += 2) {
            int last = Math.min(cmap.getChar(at), Character.MAX_VALUE - 1);
            int first = cmap.getChar(at + 2 + arrayBytes);
            int delta = cmap.getChar(at + 2 + 2 * arrayBytes);
            int pointer = at + 2 + 3 * arrayBytes;
            int distance = cmap.getChar(pointer);
            for (next = Math.max(next, first); next <= last; next++) {
                int glyph = distance == 0 ? next : cmap.getChar(pointer + distance + 2 * (next - first));
                characters.set(next, (distance == 0 || glyph != 0) && (char) (glyph + delta) != 0);
            }
        }
        return characters;
    }

    /** Ranges of 32-bit characters, each with the number of its first glyph. */
    private static BitSet readFormat12(ByteBuffer cmap, int start) {
        BitSet characters = new BitSet();
        for (int i = 0; i < cmap.getInt(start + 12); i++) {
            int at = start + 16 + 12 * i;
            int first = cmap.getInt(at) + (cmap.getInt(at + 8) == 0 ? 1 : 0);
            int last = Math.min(cmap.getInt(at + 4), Character.MAX_VALUE);
            if (first <= last) {
                characters.set(first, last + 1);
            }
        }
        return characters;
    }

    private static String tagAt(ByteBuffer bytes, int offset) {
        return StandardCharsets.ISO_8859_1.decode(bytes.slice(offset, 4)).toString();
    }

    private ByteBuffer read(int offset, int length) throws IOException {
        if (offset < 0 || length < 0 || length > MAX_TABLE_BYTES) {
            throw new IOException("a table has an impossible position or size");
        }
        try (InputStream in = opener.open()) {
            in.skipNBytes(offset);
            byte[] bytes = in.readNBytes(length);
            if (bytes.length < length) {
                throw new EOFException();
            }
            return ByteBuffer.wrap(bytes);
        }
    }
}
