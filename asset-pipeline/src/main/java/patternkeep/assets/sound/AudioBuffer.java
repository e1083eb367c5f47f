package patternkeep.assets.sound;

import java.util.Arrays;

/** Mono samples, where 1 is full scale. It grows to hold whatever is mixed into it. */
final class AudioBuffer {
    /** Pitch and filter changes are computed once per this many samples. The steps are too short to hear. */
    static final int CONTROL_SAMPLES = 16;

    private final int rate;
    private double[] samples;
    private int length;

    AudioBuffer(int rate, int length) {
        this.rate = rate;
        this.length = length;
        samples = new double[length];
    }

    static double amplitude(double decibels) {
        return StrictMath.pow(10, decibels / 20);
    }

    /** The factor that lowers a sound by 60 dB when it is applied {@code times} times. */
    static double decayFactor(double times) {
        return amplitude(-60 / times);
    }

    int rate() {
        return rate;
    }

    int length() {
        return length;
    }

    int samplesIn(double seconds) {
        return (int) Math.round(seconds * rate);
    }

    double get(int index) {
        return samples[index];
    }

    void set(int index, double value) {
        samples[index] = value;
    }

    void add(int index, double value) {
        samples[index] += value;
    }

    void mix(AudioBuffer other, int offset, double gain) {
        length = Math.max(length, offset + other.length);
        if (length > samples.length) {
            samples = Arrays.copyOf(samples, Math.max(length, 2 * samples.length));
        }
        for (int i = 0; i < other.length; i++) {
            samples[offset + i] += gain * other.samples[i];
        }
    }

    /** A copy, cut short or padded with silence. */
    AudioBuffer resized(int newLength) {
        AudioBuffer copy = new AudioBuffer(rate, newLength);
        System.arraycopy(samples, 0, copy.samples, 0, Math.min(length, newLength));
        return copy;
    }

    void scale(double gain) {
        for (int i = 0; i < length; i++) {
            samples[i] *= gain;
        }
    }

    double peak() {
        double peak = 0;
        for (int i = 0; i < length; i++) {
            peak = Math.max(peak, Math.abs(samples[i]));
        }
        return peak;
    }

    double rms() {
        double energy = 0;
        for (int i = 0; i < length; i++) {
            energy += samples[i] * samples[i];
        }
        return StrictMath.sqrt(energy / length);
    }
}
