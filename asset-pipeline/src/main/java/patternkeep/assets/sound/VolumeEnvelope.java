package patternkeep.assets.sound;

/** How a layer's volume changes over time. It always starts and ends at zero, which prevents clicks. */
final class VolumeEnvelope {
    private final double attackSeconds;
    private final double decaySeconds;
    private final double releaseSeconds;
    private final InterpolatedCurve swell;
    private final double tremoloDepth;
    private final double tremoloHz;

    VolumeEnvelope(SoundParameterParser settings) {
        attackSeconds = settings.number("attack", 0.002, 0.0005, 10);
        decaySeconds = settings.number("decay", Double.POSITIVE_INFINITY, 0.005, 60);
        releaseSeconds = settings.number("release", 0.02, 0.002, 10);
        swell = settings.curve("swell", 1, 0, 1);
        tremoloDepth = settings.number("tremolo", 0, 0, 1);
        tremoloHz = settings.number("tremolo-rate", 8, 0.1, 200);
    }

    /** How long a layer held for {@code seconds} can be heard. */
    double audibleSeconds(double seconds) {
        return Math.min(seconds + releaseSeconds, attackSeconds + decaySeconds);
    }

    void apply(AudioBuffer signal, double seconds) {
        double fall = AudioBuffer.decayFactor(decaySeconds * signal.rate());
        double end = (signal.length() - 1.0) / signal.rate();
        double fadeSeconds = Math.min(releaseSeconds, end);
        double decayed = 1;
        for (int i = 0; i < signal.length(); i++) {
            double time = (double) i / signal.rate();
            double edges = ease(time / attackSeconds) * ease((end - time) / fadeSeconds);
            double flutter = 1 - tremoloDepth * (1 - Waveform.sine(time * tremoloHz + 0.25)) / 2;
            signal.set(i, signal.get(i) * edges * decayed * flutter * swell.linear(time / seconds));
            if (time > attackSeconds) {
                decayed *= fall;
            }
        }
    }

    static double ease(double progress) {
        return progress >= 1 ? 1 : progress * progress * (3 - 2 * progress);
    }
}
