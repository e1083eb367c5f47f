package patternkeep.workshop.sound;

import java.util.function.UnaryOperator;
import patternkeep.workshop.pixels.SourceLine;

/** A stone hall: delay lines that all feed one another, behind all-pass filters that smear the first reflections. */
final class Reverb implements UnaryOperator<Signal> {
    /** No two share a factor, so their echoes seldom pile up into a ring. */
    private static final double[] LINE_MILLIS = {23.3, 29.3, 37.3, 43.1, 53.9, 61.3, 71.9, 83.9};

    private static final double[] SMEAR_MILLIS = {3.1, 5.3, 8.9, 12.7};
    private static final double SMEAR = 0.62;
    private static final double WALL_CUTOFF_HZ = 5000;
    /** Bass stays dry, which keeps a thump tight. */
    private static final Filter NO_BASS = Filter.steady(Filter.Pass.HIGHPASS, 220);

    private final double decaySeconds;
    private final double gain;

    Reverb(SourceLine line) {
        Settings settings = new Settings(line, 1);
        decaySeconds = settings.number("decay", 1, 0.1, 10);
        gain = Signal.amplitude(settings.number("gain", -12, -40, 12));
        settings.rejectUnread();
    }

    @Override
    public Signal apply(Signal dry) {
        Signal out = dry.resized(dry.length() + dry.samplesIn(decaySeconds));
        Signal wet = out.resized(out.length());
        NO_BASS.apply(wet, 1);
        double sent = wet.rms();
        for (double millis : SMEAR_MILLIS) {
            smear(wet, new DelayLine(wet.samplesIn(millis / 1000)));
        }
        reflect(wet);
        out.mix(wet, 0, gain * sent / wet.rms());
        return out;
    }

    private static void smear(Signal signal, DelayLine line) {
        for (int i = 0; i < signal.length(); i++) {
            double delayed = line.oldest();
            double stored = signal.get(i) + SMEAR * delayed;
            line.push(stored);
            signal.set(i, delayed - SMEAR * stored);
        }
    }

    private void reflect(Signal signal) {
        int count = LINE_MILLIS.length;
        DelayLine[] lines = new DelayLine[count];
        double[] loss = new double[count];
        for (int n = 0; n < count; n++) {
            lines[n] = new DelayLine(signal.samplesIn(LINE_MILLIS[n] / 1000));
            loss[n] = Signal.fall(decaySeconds * 1000 / LINE_MILLIS[n]);
        }
        double brightness = 1 - StrictMath.exp(-2 * Math.PI * WALL_CUTOFF_HZ / signal.rate());
        double[] heard = new double[count];
        for (int i = 0; i < signal.length(); i++) {
            double sum = 0;
            for (int n = 0; n < count; n++) {
                heard[n] += brightness * (loss[n] * lines[n].oldest() - heard[n]);
                sum += heard[n];
            }
            // A Householder reflection spreads each line over the rest and adds no energy.
            for (int n = 0; n < count; n++) {
                double input = n % 2 == 0 ? signal.get(i) : -signal.get(i);
                lines[n].push(input + heard[n + 1 == count ? 0 : n + 1] - 2 * sum / count);
            }
            signal.set(i, sum);
        }
    }
}
