package patternkeep.workshop.sound;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import patternkeep.workshop.pixels.SourceLine;

/** One strand of a sound: an oscillator, driven, filtered and shaped, in that order. */
final class Layer {
    private static final double DEFAULT_SECONDS = 0.2;
    /** A drum that repeats one burst of noise sounds like a machine. */
    private static final int RANDOM_TAKES = 7;

    /** A piece repeats a few dozen notes hundreds of times, so each is rendered once. */
    private record Take(double seconds, double tuning, int variant) {}

    private final Oscillator oscillator;
    private final Envelope envelope;
    private final List<Filter> filters = new ArrayList<>();
    private final double delaySeconds;
    /** Zero leaves the length to the note. */
    private final double lengthSeconds;

    private final double gain;
    private final double drive;
    private final Map<Take, Signal> takes = new HashMap<>();
    private int played;

    private Layer(SourceLine line, int waveWord, double defaultPitch) {
        Settings settings = new Settings(line, waveWord + 1);
        oscillator = new Oscillator(Wave.named(line, waveWord), settings, defaultPitch);
        envelope = new Envelope(settings);
        delaySeconds = settings.number("at", 0, 0, 60);
        lengthSeconds = settings.number("length", 0, 0.002, 60);
        gain = Signal.amplitude(settings.number("gain", 0, -60, 20));
        drive = settings.number("drive", 0, 0, 20);
        double resonance = settings.number("q", Filter.FLAT, 0.3, 40);
        for (Filter.Pass pass : Filter.Pass.values()) {
            String key = pass.name().toLowerCase(Locale.ROOT);
            if (settings.has(key)) {
                filters.add(new Filter(pass, settings.curve(key, 0, 20, 20_000), resonance));
            }
        }
        settings.rejectUnread();
    }

    /** From a {@code layer} line, whose pitch is in hertz. */
    static Layer fixed(SourceLine line) {
        return new Layer(line, 1, 440);
    }

    /** From a {@code voice} line, whose pitch multiplies each note's. */
    static Layer played(SourceLine line) {
        return new Layer(line, 2, 1);
    }

    void soundInto(Signal mix, Random noise) {
        soundInto(mix, 0, DEFAULT_SECONDS, 1, 1, noise);
    }

    void soundInto(Signal mix, double start, double noteSeconds, double tuning, double force, Random noise) {
        double seconds = lengthSeconds > 0 ? lengthSeconds : noteSeconds;
        Signal sound = takes.computeIfAbsent(
                new Take(seconds, tuning, oscillator.isRandom() ? played++ % RANDOM_TAKES : 0),
                take -> render(take, mix.rate(), noise));
        // Gain sets the peak, so moving a filter changes the colour and leaves the balance.
        double peak = sound.peak();
        if (peak > 0) {
            mix.mix(sound, mix.samplesIn(start + delaySeconds), gain * force / peak);
        }
    }

    private Signal render(Take take, int rate, Random noise) {
        Signal sound = new Signal(rate, (int) Math.round(envelope.audibleSeconds(take.seconds()) * rate));
        oscillator.fill(sound, take.seconds(), take.tuning(), noise);
        if (drive > 0) {
            saturate(sound);
        }
        for (Filter filter : filters) {
            filter.apply(sound, take.seconds());
        }
        envelope.shape(sound, take.seconds());
        return sound;
    }

    private void saturate(Signal sound) {
        for (int i = 0; i < sound.length(); i++) {
            double pushed = sound.get(i) * drive;
            sound.set(i, pushed / StrictMath.sqrt(1 + pushed * pushed));
        }
    }
}
