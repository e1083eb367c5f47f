package patternkeep.assets.sound;

/** Returns each sample a fixed number of samples after it was pushed. */
final class AudioDelayLine {
    private final double[] samples;
    private int position;

    AudioDelayLine(int length) {
        samples = new double[length];
    }

    double oldest() {
        return samples[position];
    }

    /** Replaces the oldest sample. */
    void push(double sample) {
        samples[position] = sample;
        position = position + 1 == samples.length ? 0 : position + 1;
    }
}
