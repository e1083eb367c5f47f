package patternkeep.assets.sound;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** Reads a WAV file that the pipeline wrote. */
record WavFileReader(Path file) {
    private static final int HEADER_BYTES = 44;
    private static final int RATE_OFFSET = 24;

    int rate() throws IOException {
        return ByteBuffer.wrap(Files.readAllBytes(file))
                .order(ByteOrder.LITTLE_ENDIAN)
                .getInt(RATE_OFFSET);
    }

    double[] samples() throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
        return IntStream.range(0, (bytes.limit() - HEADER_BYTES) / Short.BYTES)
                .mapToDouble(i -> bytes.getShort(HEADER_BYTES + i * Short.BYTES) / 32_768.0)
                .toArray();
    }
}
