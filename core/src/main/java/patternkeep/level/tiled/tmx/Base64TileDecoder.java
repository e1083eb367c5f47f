package patternkeep.level.tiled.tmx;

import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;
import patternkeep.io.BadInputException;
import patternkeep.level.tiled.CellRectangle;
import patternkeep.level.tiled.XmlElement;

/** Decodes tile ids that are saved as Base64. It never decompresses more bytes than the layer needs. */
final class Base64TileDecoder {
    static final List<String> COMPRESSIONS = List.of("gzip", "zlib", "zstd");

    /** Created on first use and then reused, because its buffers are much larger than a chunk. */
    private @Nullable ZstdDecompressor zstd;

    DecodedTileIds decode(XmlElement holder, CellRectangle area, String compression) {
        int expected = area.cellCount() * Integer.BYTES;
        ByteBuffer bytes = unpack(holder, compression, expected + 1);
        if (bytes.remaining() != expected) {
            int found = bytes.remaining() / Integer.BYTES;
            throw holder.error(
                    bytes.remaining() < expected ? DecodedTileIds.tooFew(found, area) : DecodedTileIds.tooMany(area));
        }
        int[] gids = new int[area.cellCount()];
        bytes.order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().get(gids);
        return new DecodedTileIds(gids, cell -> holder.place());
    }

    private ByteBuffer unpack(XmlElement holder, String compression, int most) {
        byte[] packed = bytesOf(holder);
        try {
            return switch (compression) {
                case "gzip" -> take(new GZIPInputStream(new ByteArrayInputStream(packed)), most);
                case "zlib" -> take(new InflaterInputStream(new ByteArrayInputStream(packed)), most);
                case "zstd" -> unpackZstd(packed, most);
                default -> ByteBuffer.wrap(packed);
            };
        } catch (IOException | RuntimeException e) {
            // The zstd library throws several kinds of unchecked exception for damaged data.
            throw holder.error("the " + compression + " data is damaged or cut short");
        }
    }

    private static ByteBuffer take(InputStream stream, int most) throws IOException {
        try (stream) {
            byte[] bytes = new byte[most];
            return ByteBuffer.wrap(bytes, 0, stream.readNBytes(bytes, 0, most));
        }
    }

    private ByteBuffer unpackZstd(byte[] packed, int most) {
        if (zstd == null) {
            zstd = new ZstdDecompressor();
        }
        byte[] bytes = new byte[most];
        boolean overflows = ZstdDecompressor.getDecompressedSize(packed, 0, packed.length) >= most;
        int length = overflows ? most : zstd.decompress(packed, 0, packed.length, bytes, 0, most);
        return ByteBuffer.wrap(bytes, 0, length);
    }

    private static byte[] bytesOf(XmlElement holder) {
        CharSequence text = holder.content().text();
        byte[] letters = new byte[text.length()];
        int count = 0;
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (isBase64(letter)) {
                letters[count++] = (byte) letter;
            } else if (!Character.isWhitespace(letter)) {
                String found = Character.toString(Character.codePointAt(text, i));
                throw new BadInputException(
                        holder.content().placeOfCharacter(i), "'" + found + "' cannot be part of base64 data");
            }
        }
        try {
            return Base64.getDecoder().decode(Arrays.copyOf(letters, count));
        } catch (IllegalArgumentException e) {
            throw holder.error("the base64 data is damaged or cut short");
        }
    }

    private static boolean isBase64(char letter) {
        return letter <= 'z' && (Character.isLetterOrDigit(letter) || letter == '+' || letter == '/' || letter == '=');
    }
}
