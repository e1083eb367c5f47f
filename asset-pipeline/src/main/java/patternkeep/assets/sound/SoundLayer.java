package patternkeep.assets.sound;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import patternkeep.assets.pixels.AssetSourceLine;

/** One layer of a sound: an oscillator, then distortion, then filters, then a volume envelope. */
final class SoundLayer {
    private static final double DEFAULT_SECONDS = 0.2;
    /** A drum sounds artificial if every hit uses the same noise. */
    private static final int NOISE_VARIANTS = 7;

    /** Music repeats a few dozen notes hundreds of times, so each note is rendered once and cached. */
    private record CacheKey(double seconds, double tuning, int variant) {}

    private final SoundOscillator oscillator;
    private final VolumeEnvelope envelope;
    private final List<AudioFilter> filters = new ArrayList<>();
    private final double delaySeconds;
    /** Zero means that the note's length is used. */
    private final double lengthSeconds;

    private final double gain;
    private final double drive;
    private final Map<CacheKey, AudioBuffer> renderedNotes = new HashMap<>();
    private int notesPlayed;

    private SoundLayer(AssetSourceLine line, int waveIndex, double defaultPitch) {
        SoundParameterParser settings = new SoundParameterParser(line, waveIndex + 1);
        oscillator = new SoundOscillator(Waveform.parse(line, waveIndex), settings, defaultPitch);
        envelope = new VolumeEnvelope(settings);
        delaySeconds = settings.number("at", 0, 0, 60);
        lengthSeconds = settings.number("length", 0, 0.002, 60);
        gain = AudioBuffer.amplitude(settings.number("gain", 0, -60, 20));
        drive = settings.number("drive", 0, 0, 20);
        double resonance = settings.number("q", AudioFilter.FLAT, 0.3, 40);
        for (AudioFilter.Pass pass : AudioFilter.Pass.values()) {
            String key = pass.name().toLowerCase(Locale.ROOT);
            if (settings.has(key)) {
                filters.add(new AudioFilter(pass, settings.curve(key, 0, 20, 20_000), resonance));
            }
        }
        settings.rejectUnknownKeys();
    }

    /** From a {@code layer} line, whose pitch is in hertz. */
    static SoundLayer fromLayerLine(AssetSourceLine line) {
        return new SoundLayer(line, 1, 440);
    }

    /** From a {@code voice} line, whose pitch multiplies each note's. */
    static SoundLayer fromVoiceLine(AssetSourceLine line) {
        return new SoundLayer(line, 2, 1);
    }

    void mixInto(AudioBuffer mix, Random noise) {
        mixInto(mix, 0, DEFAULT_SECONDS, 1, 1, noise);
    }

    void mixInto(AudioBuffer mix, double start, double noteSeconds, double tuning, double velocity, Random noise) {
        double seconds = lengthSeconds > 0 ? lengthSeconds : noteSeconds;
        AudioBuffer sound = renderedNotes.computeIfAbsent(
                new CacheKey(seconds, tuning, oscillator.isRandom() ? notesPlayed++ % NOISE_VARIANTS : 0),
                key -> render(key, mix.rate(), noise));
        // The gain sets the peak, so changing a filter changes the tone but not the volume.
        double peak = sound.peak();
        if (peak > 0) {
            mix.mix(sound, mix.samplesIn(start + delaySeconds), gain * velocity / peak);
        }
    }

    private AudioBuffer render(CacheKey key, int rate, Random noise) {
        AudioBuffer sound = new AudioBuffer(rate, (int) Math.round(envelope.audibleSeconds(key.seconds()) * rate));
        oscillator.fill(sound, key.seconds(), key.tuning(), noise);
        if (drive > 0) {
            saturate(sound);
        }
        for (AudioFilter filter : filters) {
            filter.apply(sound, key.seconds());
        }
        envelope.apply(sound, key.seconds());
        return sound;
    }

    private void saturate(AudioBuffer sound) {
        for (int i = 0; i < sound.length(); i++) {
            double pushed = sound.get(i) * drive;
            sound.set(i, pushed / StrictMath.sqrt(1 + pushed * pushed));
        }
    }
}
