package patternkeep.workshop.sound;

/** Gives back each sample a fixed number of samples later. */
final class DelayLine {
    private final double[] samples;
    private int place;

    DelayLine(int length) {
        samples = new double[length];
    }

    double oldest() {
        return samples[place];
    }

    /** Takes the place of the oldest. */
    void push(double sample) {
        samples[place] = sample;
        place = place + 1 == samples.length ? 0 : place + 1;
    }
}
