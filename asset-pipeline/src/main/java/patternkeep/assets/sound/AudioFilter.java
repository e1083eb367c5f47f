package patternkeep.assets.sound;

/** A two-pole state-variable filter, in the trapezoidal form that stays stable while its cutoff sweeps. */
record AudioFilter(Pass pass, InterpolatedCurve cutoffHz, double resonance) {
    static final double FLAT = 0.707;

    enum Pass {
        LOWPASS,
        BANDPASS,
        HIGHPASS
    }

    static AudioFilter withFixedCutoff(Pass pass, double hertz) {
        return new AudioFilter(pass, new InterpolatedCurve(new double[] {hertz}), FLAT);
    }

    /** Filters in place, sweeping the cutoff over {@code seconds}. */
    void apply(AudioBuffer signal, double seconds) {
        double damping = 1 / resonance;
        double hertz = 0;
        double gain = 0;
        double feedback = 0;
        double bandState = 0;
        double lowState = 0;
        for (int i = 0; i < signal.length(); i++) {
            double wanted =
                    i % AudioBuffer.CONTROL_SAMPLES == 0 ? cutoffHz.geometric(i / (seconds * signal.rate())) : hertz;
            if (wanted != hertz) {
                hertz = wanted;
                gain = StrictMath.tan(Math.PI * Math.min(hertz / signal.rate(), 0.45));
                feedback = 1 / (1 + gain * (gain + damping));
            }
            double high = (signal.get(i) - (gain + damping) * bandState - lowState) * feedback;
            double band = gain * high + bandState;
            double low = gain * band + lowState;
            bandState = gain * high + band;
            lowState = gain * band + low;
            signal.set(
                    i,
                    switch (pass) {
                        case LOWPASS -> low;
                        case BANDPASS -> band;
                        case HIGHPASS -> high;
                    });
        }
    }
}
