package patternkeep.assets.sound;

/** Gives back each sample a fixed number of samples later. */
final class AudioDelayLine {
    private final double[] samples;
    private int position;

    AudioDelayLine(int length) {
        samples = new double[length];
    }

    double oldest() {
        return samples[position];
    }

    /** Takes the place of the oldest. */
    void push(double sample) {
        samples[position] = sample;
        position = position + 1 == samples.length ? 0 : position + 1;
    }
}
