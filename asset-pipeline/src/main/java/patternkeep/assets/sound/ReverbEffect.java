package patternkeep.assets.sound;

import java.util.function.UnaryOperator;
import patternkeep.assets.pixels.AssetSourceLine;

/** Adds the reverberation of a stone hall: all-pass filters, then delay lines that all feed one another. */
final class ReverbEffect implements UnaryOperator<AudioBuffer> {
    /** No two lengths share a factor, so their echoes rarely coincide and ring. */
    private static final double[] LINE_MILLIS = {23.3, 29.3, 37.3, 43.1, 53.9, 61.3, 71.9, 83.9};

    private static final double[] DIFFUSER_MILLIS = {3.1, 5.3, 8.9, 12.7};
    private static final double DIFFUSION = 0.62;
    private static final double DAMPING_CUTOFF_HZ = 5000;
    /** Bass gets no reverb, which keeps low hits short and clear. */
    private static final AudioFilter NO_BASS = AudioFilter.withFixedCutoff(AudioFilter.Pass.HIGHPASS, 220);

    private final double decaySeconds;
    private final double gain;

    ReverbEffect(AssetSourceLine line) {
        SoundParameterParser settings = new SoundParameterParser(line, 1);
        decaySeconds = settings.number("decay", 1, 0.1, 10);
        gain = AudioBuffer.amplitude(settings.number("gain", -12, -40, 12));
        settings.rejectUnknownKeys();
    }

    @Override
    public AudioBuffer apply(AudioBuffer dry) {
        AudioBuffer out = dry.resized(dry.length() + dry.samplesIn(decaySeconds));
        AudioBuffer wet = out.resized(out.length());
        NO_BASS.apply(wet, 1);
        double sent = wet.rms();
        for (double millis : DIFFUSER_MILLIS) {
            diffuse(wet, new AudioDelayLine(wet.samplesIn(millis / 1000)));
        }
        reflect(wet);
        out.mix(wet, 0, gain * sent / wet.rms());
        return out;
    }

    private static void diffuse(AudioBuffer signal, AudioDelayLine line) {
        for (int i = 0; i < signal.length(); i++) {
            double delayed = line.oldest();
            double stored = signal.get(i) + DIFFUSION * delayed;
            line.push(stored);
            signal.set(i, delayed - DIFFUSION * stored);
        }
    }

    private void reflect(AudioBuffer signal) {
        int count = LINE_MILLIS.length;
        AudioDelayLine[] lines = new AudioDelayLine[count];
        double[] loss = new double[count];
        for (int n = 0; n < count; n++) {
            lines[n] = new AudioDelayLine(signal.samplesIn(LINE_MILLIS[n] / 1000));
            loss[n] = AudioBuffer.decayFactor(decaySeconds * 1000 / LINE_MILLIS[n]);
        }
        double brightness = 1 - StrictMath.exp(-2 * Math.PI * DAMPING_CUTOFF_HZ / signal.rate());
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
