package patternkeep.assets.sound;

import java.util.Locale;
import java.util.Random;
import patternkeep.assets.pixels.AssetSourceLine;

/** The shape of the wave that an oscillator produces. */
enum Waveform {
    SINE,
    TRIANGLE,
    SAW,
    SQUARE,
    NOISE,
    /** Random clicks, for sounds such as fire or rubble. The pitch is the number of clicks per second. */
    CRACKLE;

    private static final int TABLE_SIZE = 4096;
    /** StrictMath.sin is too slow to call for every sample. */
    private static final double[] SINES = new double[TABLE_SIZE + 1];

    static {
        for (int i = 0; i <= TABLE_SIZE; i++) {
            SINES[i] = StrictMath.sin(2 * Math.PI * i / TABLE_SIZE);
        }
    }

    static Waveform parse(AssetSourceLine line, int word) {
        for (Waveform wave : values()) {
            if (wave.name().toLowerCase(Locale.ROOT).equals(line.word(word))) {
                return wave;
            }
        }
        throw line.error("expected sine, triangle, saw, square, noise or crackle, not '" + line.word(word) + "'");
    }

    /** {@code phase} and {@code step}, its change per sample, are measured in cycles. */
    double sample(double phase, double step, Random noise) {
        return switch (this) {
            case SINE -> sine(phase);
            case TRIANGLE -> 1 - 4 * Math.abs(fraction(phase + 0.25) - 0.5);
            case SAW -> saw(phase + 0.5, step);
            case SQUARE -> saw(phase + 0.5, step) - saw(phase, step);
            case NOISE -> 2 * noise.nextFloat() - 1;
            case CRACKLE -> noise.nextFloat() < step ? 2 * noise.nextFloat() - 1 : 0;
        };
    }

    static double sine(double phase) {
        double position = fraction(phase) * TABLE_SIZE;
        int index = Math.min((int) position, TABLE_SIZE - 1);
        return SINES[index] + (SINES[index + 1] - SINES[index]) * (position - index);
    }

    /** The jump is rounded over two samples (PolyBLEP), since a sharp one aliases into a harsh whine. */
    private static double saw(double phase, double step) {
        double turn = fraction(phase);
        double justAfter = Math.max(0, 1 - turn / step);
        double justBefore = Math.max(0, 1 - (1 - turn) / step);
        return 2 * turn - 1 + justAfter * justAfter - justBefore * justBefore;
    }

    private static double fraction(double phase) {
        return phase - Math.floor(phase);
    }
}
