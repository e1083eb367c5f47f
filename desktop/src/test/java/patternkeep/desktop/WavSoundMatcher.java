package patternkeep.desktop;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;

/** Finds sounds in a 16-bit WAV file at 44.1 kHz. It keeps one channel, at an eighth of the rate. */
record WavSoundMatcher(float[] samples) {
    private static final int DOWNSAMPLING = 8;
    private static final int RATE = 44_100 / DOWNSAMPLING;
    private static final double MIN_CORRELATION = 0.55;

    /** Reads to the end of the file, since a recorder that was killed never wrote its length. */
    static WavSoundMatcher of(Path file, int channels) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        int start = new String(bytes, 0, 200, StandardCharsets.ISO_8859_1).indexOf("data") + 8;
        ShortBuffer pcm = ByteBuffer.wrap(bytes, start, bytes.length - start)
                .order(ByteOrder.LITTLE_ENDIAN)
                .asShortBuffer();
        float[] samples = new float[pcm.remaining() / (channels * DOWNSAMPLING)];
        for (int i = 0; i < samples.length * channels * DOWNSAMPLING; i++) {
            samples[i / (channels * DOWNSAMPLING)] += pcm.get() / 32768f;
        }
        return new WavSoundMatcher(samples);
    }

    /** Finds the best match for the sound's first two seconds, takes it out of the mix, and looks again. */
    int countOccurrences(WavSoundMatcher sound) {
        float[] needle = Arrays.copyOf(sound.samples, Math.min(sound.samples.length, 2 * RATE));
        float[] mix = samples.clone();
        double needleEnergy = dot(needle, 0, needle);
        BitSet taken = new BitSet();
        for (int times = 0; times < 5; times++) {
            int best = 0;
            double bestProduct = 0;
            for (int at = 0; at + needle.length <= mix.length; at++) {
                double product = dot(mix, at, needle);
                if (product > bestProduct && !taken.get(at)) {
                    bestProduct = product;
                    best = at;
                }
            }
            double mixEnergy = dot(mix, best, Arrays.copyOfRange(mix, best, best + needle.length));
            if (bestProduct <= MIN_CORRELATION * Math.sqrt(mixEnergy * needleEnergy)) {
                return times;
            }
            // A sound that starts between two kept samples would match again right beside itself.
            taken.set(Math.max(0, best - RATE / 10), best + RATE / 10);
            for (int i = 0; i < sound.samples.length && best + i < mix.length; i++) {
                mix[best + i] -= (float) (bestProduct / needleEnergy * sound.samples[i]);
            }
        }
        return 5;
    }

    private static double dot(float[] mix, int from, float[] needle) {
        float sum = 0;
        for (int i = 0; i < needle.length; i++) {
            sum += mix[from + i] * needle[i];
        }
        return sum;
    }
}
