package patternkeep.assets.sound;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import patternkeep.assets.pixels.AssetSourceLine;

/** The definition of one sound: its heading, and the layers, instruments and effects listed under it. */
final class SoundDefinition {

    private final AssetSourceLine heading;
    private final SoundCategory category;
    private final double level;
    private final int rate;
    private final List<SoundLayer> layers = new ArrayList<>();
    private final Map<String, InstrumentPart> voices = new LinkedHashMap<>();
    private final List<UnaryOperator<AudioBuffer>> effects = new ArrayList<>();
    private final double beatSeconds;
    private final double barBeats;
    private final double ambienceSeconds;

    SoundDefinition(AssetSourceLine heading, SoundCategory category) {
        this.heading = heading;
        if (!heading.word(1).matches("[a-z0-9][a-z0-9-]*")) {
            throw heading.error("a name has only small letters, digits and hyphens, unlike '" + heading.word(1) + "'");
        }
        this.category = category;
        SoundParameterParser settings = new SoundParameterParser(heading, 2);
        level = category.level(settings);
        rate = category.rate(settings);
        beatSeconds = 60 / settings.number("tempo", 60, 20, 2000);
        barBeats = settings.number("bar", 4, 1, 16);
        ambienceSeconds = category == SoundCategory.AMBIENCE ? settings.number("length", 20, 0.1, 60) : 0;
        settings.rejectUnknownKeys();
    }

    String name() {
        return heading.word(1);
    }

    IllegalArgumentException error(String cause) {
        return heading.error(cause);
    }

    void add(AssetSourceLine line) {
        switch (line.word(0)) {
            case "layer" -> layers.add(SoundLayer.fromLayerLine(line));
            case "voice" ->
                voices.computeIfAbsent(line.word(1), name -> new InstrumentPart(line, barBeats))
                        .add(SoundLayer.fromVoiceLine(line));
            case "play" -> voice(line).addNotes(line);
            case "echo" -> effects.add(new EchoEffect(line));
            case "reverb" -> effects.add(new ReverbEffect(line));
            default -> throw line.error("expected layer, voice, play, echo or reverb, not '" + line.word(0) + "'");
        }
    }

    private InstrumentPart voice(AssetSourceLine line) {
        InstrumentPart voice = voices.get(line.word(1));
        if (voice == null) {
            throw line.error("no voice named '" + line.word(1) + "' comes before this line");
        }
        return voice;
    }

    byte[] renderWav() {
        return WavEncoder.encode(render(), category.bits());
    }

    private AudioBuffer render() {
        // Seeded by name, so that editing one sound changes no other file.
        Random noise = new Random(name().hashCode());
        AudioBuffer mix = new AudioBuffer(rate, 0);
        for (SoundLayer layer : layers) {
            layer.mixInto(mix, noise);
        }
        for (InstrumentPart voice : voices.values()) {
            voice.mixInto(mix, beatSeconds, noise);
        }
        if (mix.peak() == 0) {
            throw error("'" + name() + "' is silent: give it a layer, or a voice that plays");
        }
        for (UnaryOperator<AudioBuffer> effect : effects) {
            mix = effect.apply(mix);
        }
        return switch (category) {
            case EFFECT -> AudioMastering.masterEffect(mix, level);
            case MUSIC -> loop(mix, musicSeconds());
            case AMBIENCE -> loop(mix, ambienceSeconds);
        };
    }

    private double musicSeconds() {
        double beats = voices.values().stream()
                .mapToDouble(InstrumentPart::beats)
                .max()
                .orElse(0);
        if (beats == 0) {
            throw error("music needs a voice that plays, to set the length of the loop");
        }
        voices.values().forEach(voice -> voice.requireBeats(beats));
        return beats * beatSeconds;
    }

    private AudioBuffer loop(AudioBuffer mix, double seconds) {
        AudioBuffer loop = AudioMastering.masterLoop(mix, seconds, level);
        if (loop.peak() > AudioBuffer.amplitude(AudioMastering.CEILING_DB)) {
            throw error("the peaks pass " + AudioMastering.CEILING_DB + " dBFS: lower the rms");
        }
        return loop;
    }
}
