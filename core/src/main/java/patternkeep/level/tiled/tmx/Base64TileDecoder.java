package patternkeep.level.tiled.tmx;

import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;
import patternkeep.io.BadInputException;

/** Decodes tile ids that are saved as Base64. It never decompresses more bytes than the layer needs. */
final class Base64TileDecoder {

    /** Created on first use and then reused, because its buffers are much larger than a chunk. */
    private @Nullable ZstdDecompressor zstd;

    int decode(XmlElement element, String compression, int[] gids) {
        int expected = gids.length * Integer.BYTES;
        ByteBuffer bytes = decompress(element, compression, expected + 1);
        if (bytes.remaining() > expected) {
            return gids.length + 1;
        }
        int found = bytes.remaining() / Integer.BYTES;
        bytes.order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().get(gids, 0, found);
        return found;
    }

    private ByteBuffer decompress(XmlElement element, String compression, int maxBytes) {
        byte[] compressed = decodeBase64(element);
        try {
            return switch (compression) {
                case "gzip" -> readAtMost(new GZIPInputStream(new ByteArrayInputStream(compressed)), maxBytes);
                case "zlib" -> readAtMost(new InflaterInputStream(new ByteArrayInputStream(compressed)), maxBytes);
                case "zstd" -> decompressZstd(compressed, maxBytes);
                default -> ByteBuffer.wrap(compressed);
            };
        } catch (IOException | RuntimeException e) {
            // The zstd library throws several kinds of unchecked exception for damaged data.
            throw element.error("the " + compression + " data is damaged or incomplete");
        }
    }

    private static ByteBuffer readAtMost(InputStream stream, int maxBytes) throws IOException {
        try (stream) {
            byte[] bytes = new byte[maxBytes];
            return ByteBuffer.wrap(bytes, 0, stream.readNBytes(bytes, 0, maxBytes));
        }
    }

    private ByteBuffer decompressZstd(byte[] compressed, int maxBytes) {
        if (zstd == null) {
            zstd = new ZstdDecompressor();
        }
        byte[] bytes = new byte[maxBytes];
        boolean overflows = ZstdDecompressor.getDecompressedSize(compressed, 0, compressed.length) >= maxBytes;
        int length = overflows ? maxBytes : zstd.decompress(compressed, 0, compressed.length, bytes, 0, maxBytes);
        return ByteBuffer.wrap(bytes, 0, length);
    }

    private static byte[] decodeBase64(XmlElement element) {
        CharSequence text = element.content().text();
        byte[] characters = new byte[text.length()];
        int count = 0;
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if (isBase64(character)) {
                characters[count++] = (byte) character;
            } else if (!Character.isWhitespace(character)) {
                String found = Character.toString(Character.codePointAt(text, i));
                throw new BadInputException(
                        element.content().positionOfCharacter(i), "'" + found + "' cannot be part of base64 data");
            }
        }
        try {
            return Base64.getDecoder().decode(Arrays.copyOf(characters, count));
        } catch (IllegalArgumentException e) {
            throw element.error("the base64 data is damaged or incomplete");
        }
    }

    private static boolean isBase64(char character) {
        return character <= 'z'
                && (Character.isLetterOrDigit(character) || character == '+' || character == '/' || character == '=');
    }
}
