package patternkeep.workshop.sound;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import patternkeep.workshop.pixels.SourceLine;

/** One sound: its heading, and the layers, voices and rooms listed under it. */
final class Recipe {

    private final SourceLine heading;
    private final Purpose purpose;
    private final double level;
    private final int rate;
    private final List<Layer> layers = new ArrayList<>();
    private final Map<String, Voice> voices = new LinkedHashMap<>();
    private final List<UnaryOperator<Signal>> rooms = new ArrayList<>();
    private final double beatSeconds;
    private final double barBeats;
    private final double ambienceSeconds;

    Recipe(SourceLine heading, Purpose purpose) {
        this.heading = heading;
        if (!heading.word(1).matches("[a-z0-9][a-z0-9-]*")) {
            throw heading.fault("a name has only small letters, digits and hyphens, unlike '" + heading.word(1) + "'");
        }
        this.purpose = purpose;
        Settings settings = new Settings(heading, 2);
        level = purpose.level(settings);
        rate = purpose.rate(settings);
        beatSeconds = 60 / settings.number("tempo", 60, 20, 2000);
        barBeats = settings.number("bar", 4, 1, 16);
        ambienceSeconds = purpose == Purpose.AMBIENCE ? settings.number("length", 20, 0.1, 60) : 0;
        settings.rejectUnread();
    }

    String name() {
        return heading.word(1);
    }

    IllegalArgumentException fault(String cause) {
        return heading.fault(cause);
    }

    void add(SourceLine line) {
        switch (line.word(0)) {
            case "layer" -> layers.add(Layer.fixed(line));
            case "voice" ->
                voices.computeIfAbsent(line.word(1), name -> new Voice(line, barBeats))
                        .add(Layer.played(line));
            case "play" -> voice(line).play(line);
            case "echo" -> rooms.add(new Echo(line));
            case "reverb" -> rooms.add(new Reverb(line));
            default -> throw line.fault("expected layer, voice, play, echo or reverb, not '" + line.word(0) + "'");
        }
    }

    private Voice voice(SourceLine line) {
        Voice voice = voices.get(line.word(1));
        if (voice == null) {
            throw line.fault("no voice named '" + line.word(1) + "' comes before this line");
        }
        return voice;
    }

    byte[] wav() {
        return Wav.encode(render(), purpose.bits());
    }

    private Signal render() {
        // Seeded by name, so that editing one recipe leaves every other file as it was.
        Random noise = new Random(name().hashCode());
        Signal mix = new Signal(rate, 0);
        for (Layer layer : layers) {
            layer.soundInto(mix, noise);
        }
        for (Voice voice : voices.values()) {
            voice.soundInto(mix, beatSeconds, noise);
        }
        if (mix.peak() == 0) {
            throw fault("'" + name() + "' is silent: give it a layer, or a voice that plays");
        }
        for (UnaryOperator<Signal> room : rooms) {
            mix = room.apply(mix);
        }
        return switch (purpose) {
            case EFFECT -> Mastering.effect(mix, level);
            case MUSIC -> loop(mix, musicSeconds());
            case AMBIENCE -> loop(mix, ambienceSeconds);
        };
    }

    private double musicSeconds() {
        double beats = voices.values().stream().mapToDouble(Voice::beats).max().orElse(0);
        if (beats == 0) {
            throw fault("music needs a voice that plays, to set the length of the loop");
        }
        voices.values().forEach(voice -> voice.requireBeats(beats));
        return beats * beatSeconds;
    }

    private Signal loop(Signal mix, double seconds) {
        Signal loop = Mastering.loop(mix, seconds, level);
        if (loop.peak() > Signal.amplitude(Mastering.CEILING_DB)) {
            throw fault("the peaks pass " + Mastering.CEILING_DB + " dBFS: lower the rms");
        }
        return loop;
    }
}
