package patternkeep.assets.sound;

import java.util.function.UnaryOperator;
import patternkeep.assets.pixels.AssetSourceLine;

/** Adds repeats of a sound, each quieter and duller than the one before. */
final class EchoEffect implements UnaryOperator<AudioBuffer> {
    private static final double INAUDIBLE = AudioBuffer.amplitude(-54);
    private static final AudioFilter DAMPING_FILTER = AudioFilter.withFixedCutoff(AudioFilter.Pass.LOWPASS, 4000);

    private final double delaySeconds;
    private final double gain;

    EchoEffect(AssetSourceLine line) {
        SoundParameterParser settings = new SoundParameterParser(line, 1);
        delaySeconds = settings.number("delay", 0.15, 0.005, 2);
        gain = AudioBuffer.amplitude(settings.number("gain", -10, -40, -2));
        settings.rejectUnknownKeys();
    }

    @Override
    public AudioBuffer apply(AudioBuffer dry) {
        AudioBuffer out = dry.resized(dry.length());
        AudioBuffer repeat = dry.resized(dry.length());
        int offset = 0;
        for (double level = gain; level > INAUDIBLE; level *= gain) {
            offset += dry.samplesIn(delaySeconds);
            DAMPING_FILTER.apply(repeat, 1);
            out.mix(repeat, offset, level);
        }
        return out;
    }
}
