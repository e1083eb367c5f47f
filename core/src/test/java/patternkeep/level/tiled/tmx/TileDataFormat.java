package patternkeep.level.tiled.tmx;

import io.airlift.compress.zstd.ZstdCompressor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;

/** The formats in which Tiled saves tile ids. */
enum TileDataFormat {
    CSV("encoding='csv'"),
    XML(""),
    BASE64("encoding='base64'"),
    GZIP("encoding='base64' compression='gzip'"),
    ZLIB("encoding='base64' compression='zlib'"),
    ZSTD("encoding='base64' compression='zstd'");

    private final String attributes;

    TileDataFormat(String attributes) {
        this.attributes = attributes;
    }

    String layer(int... gids) {
        return layerOf(encode(gids));
    }

    String layerOf(String content) {
        return "<layer><data " + attributes + ">" + content + "</data></layer>";
    }

    String encode(int... gids) {
        Stream<String> numbers = Arrays.stream(gids).mapToObj(Integer::toUnsignedString);
        return switch (this) {
            case CSV -> numbers.collect(Collectors.joining(","));
            case XML -> numbers.map(gid -> "<tile gid='" + gid + "'/>").collect(Collectors.joining());
            default -> Base64.getEncoder().encodeToString(pack(gids));
        };
    }

    byte[] pack(int... gids) {
        ByteBuffer plain = ByteBuffer.allocate(gids.length * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        plain.asIntBuffer().put(gids);
        return switch (this) {
            case GZIP, ZLIB -> deflate(plain.array());
            case ZSTD -> zstd(plain.array());
            default -> plain.array();
        };
    }

    private byte[] deflate(byte[] plain) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = this == GZIP ? new GZIPOutputStream(packed) : new DeflaterOutputStream(packed)) {
            out.write(plain);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }

    private static byte[] zstd(byte[] plain) {
        ZstdCompressor zstd = new ZstdCompressor();
        byte[] packed = new byte[zstd.maxCompressedLength(plain.length)];
        return Arrays.copyOf(packed, zstd.compress(plain, 0, plain.length, packed, 0, packed.length));
    }
}
