package patternkeep.assets.sound;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Encodes samples as a WAV file: a 44-byte header, then 16-bit mono PCM. */
final class WavEncoder {
    private static final int HEADER_BYTES = 44;
    private static final int FORMAT_BYTES = 16;
    private static final short PCM = 1;
    private static final short CHANNELS = 1;

    private WavEncoder() {}

    /** Rounds each sample to its top {@code bits}. */
    static byte[] encode(AudioBuffer signal, int bits) {
        int step = 1 << (Short.SIZE - bits);
        int dataBytes = signal.length() * Short.BYTES;
        ByteBuffer out = ByteBuffer.allocate(HEADER_BYTES + dataBytes).order(ByteOrder.LITTLE_ENDIAN);
        out.put(tag("RIFF")).putInt(HEADER_BYTES - 8 + dataBytes).put(tag("WAVE"));
        out.put(tag("fmt ")).putInt(FORMAT_BYTES).putShort(PCM).putShort(CHANNELS);
        out.putInt(signal.rate()).putInt(signal.rate() * Short.BYTES);
        out.putShort((short) Short.BYTES).putShort((short) Short.SIZE);
        out.put(tag("data")).putInt(dataBytes);
        for (int i = 0; i < signal.length(); i++) {
            out.putShort((short) (Math.round(signal.get(i) * Short.MAX_VALUE / step) * step));
        }
        return out.array();
    }

    private static byte[] tag(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
