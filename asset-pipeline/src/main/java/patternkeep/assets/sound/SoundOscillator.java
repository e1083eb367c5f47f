package patternkeep.assets.sound;

import java.util.Random;

/** A wave with its pitch slide, vibrato, frequency modulation and partials. */
final class SoundOscillator {
    /** Partials above this share of the sample rate are left out, to prevent aliasing. */
    private static final double MAX_PHASE_STEP = 0.45;

    private static final double SEMITONE = StrictMath.log(2) / 12;

    private final Waveform wave;
    private final InterpolatedCurve pitch;
    private final InterpolatedCurve vibratoSemitones;
    private final double vibratoHz;
    private final InterpolatedCurve fmIndex;
    private final double fmRatio;
    private final double[] partials;
    private final double dampingSeconds;

    SoundOscillator(Waveform wave, SoundParameterParser settings, double defaultPitch) {
        this.wave = wave;
        pitch = settings.curve("pitch", defaultPitch, 0.01, 16_000);
        vibratoSemitones = settings.curve("vibrato", 0, 0, 12);
        vibratoHz = settings.number("vibrato-rate", 5.5, 0.1, 200);
        fmIndex = settings.curve("fm", 0, 0, 20);
        fmRatio = settings.number("fm-ratio", 2, 0.01, 20);
        partials = settings.numbers("partials", ",", 1, 0.1, 40);
        dampingSeconds = settings.number("damping", Double.POSITIVE_INFINITY, 0.005, 60);
    }

    boolean isRandom() {
        return wave == Waveform.NOISE || wave == Waveform.CRACKLE;
    }

    /** Fills {@code out}, running the curves over {@code seconds} and multiplying the pitch by {@code tuning}. */
    void fill(AudioBuffer out, double seconds, double tuning, Random noise) {
        double[] steps = phaseSteps(out, seconds, tuning);
        double span = seconds * out.rate();
        for (int n = 0; n < partials.length; n++) {
            // As in struck metal, each later partial dies sooner.
            double fall = AudioBuffer.decayFactor(dampingSeconds * out.rate() / n);
            double strength = 1 / (1 + n / 2.0);
            double phase = 0;
            for (int i = 0; i < out.length() && strength > 1e-5; i++) {
                double step = steps[i] * partials[n];
                double index = fmIndex.linear(i / span);
                double bend = index == 0 ? 0 : index * Waveform.sine(phase * fmRatio) / (2 * Math.PI);
                if (step < MAX_PHASE_STEP) {
                    out.add(i, strength * wave.sample(phase + bend, step, noise));
                }
                phase += step;
                strength *= fall;
            }
        }
    }

    private double[] phaseSteps(AudioBuffer out, double seconds, double tuning) {
        double[] steps = new double[out.length()];
        double hertz = 0;
        for (int i = 0; i < steps.length; i++) {
            if (i % AudioBuffer.CONTROL_SAMPLES == 0) {
                double time = (double) i / out.rate();
                double semitones = vibratoSemitones.linear(time / seconds) * Waveform.sine(time * vibratoHz);
                double waver = semitones == 0 ? 1 : StrictMath.exp(semitones * SEMITONE);
                hertz = tuning * pitch.geometric(time / seconds) * waver;
            }
            steps[i] = hertz / out.rate();
        }
        return steps;
    }
}
