package patternkeep.assets.sound;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import patternkeep.assets.pixels.AssetSourceLine;

/** An instrument made of layers, and the notes that it plays. The source files call it a voice. */
final class InstrumentPart {
    private static final int MAX_BEATS = 1024;
    /** Lets three notes of 0.333 beats count as one beat. */
    private static final double TOLERANCE_BEATS = 0.01;

    private final List<SoundLayer> layers = new ArrayList<>();
    private final List<MusicalNote> notes = new ArrayList<>();
    private final double barBeats;
    private AssetSourceLine lastLine;
    private double beats;
    private double noteBeats = 1;

    InstrumentPart(AssetSourceLine line, double barBeats) {
        this.barBeats = barBeats;
        lastLine = line;
    }

    void add(SoundLayer layer) {
        layers.add(layer);
    }

    double beats() {
        return beats;
    }

    /** Appends the notes of a {@code play} line. */
    void addNotes(AssetSourceLine line) {
        lastLine = line;
        boolean repeats = line.word(2).startsWith("x");
        int times = repeats ? parseRepeatCount(line) : 1;
        List<String> words = line.words();
        for (int i = 0; i < times; i++) {
            for (String word : words.subList(repeats ? 3 : 2, words.size())) {
                parseWord(line, word);
            }
        }
    }

    private static int parseRepeatCount(AssetSourceLine line) {
        if (!line.word(2).matches("x[1-9]\\d{0,2}")) {
            throw line.error("expected a repeat from x1 to x999, not '" + line.word(2) + "'");
        }
        return Integer.parseInt(line.word(2).substring(1));
    }

    private void parseWord(AssetSourceLine line, String word) {
        if (word.equals("|")) {
            if (Math.abs(Math.IEEEremainder(beats, barBeats)) > TOLERANCE_BEATS) {
                throw line.error("a bar line falls after " + SoundParameterParser.format(beats)
                        + " beats, in the middle of a bar");
            }
            return;
        }
        int colon = word.indexOf(':');
        if (colon >= 0) {
            noteBeats = SoundParameterParser.parse(line, "a note's length", word.substring(colon + 1), 0.05, MAX_BEATS);
        }
        String chord = colon >= 0 ? word.substring(0, colon) : word;
        if (!chord.equals("-")) {
            for (String name : chord.split("\\+", -1)) {
                notes.add(MusicalNote.parse(line, name, beats, noteBeats));
            }
        }
        beats += noteBeats;
        if (beats > MAX_BEATS) {
            throw line.error("a part lasts at most " + MAX_BEATS + " beats");
        }
    }

    /** Rejects a part that is shorter than the loop, which usually means that beats were miscounted. */
    void requireBeats(double loopBeats) {
        if (loopBeats - beats > TOLERANCE_BEATS) {
            throw lastLine.error("this part ends after " + SoundParameterParser.format(beats)
                    + " beats, but the loop lasts " + SoundParameterParser.format(loopBeats));
        }
    }

    void mixInto(AudioBuffer mix, double beatSeconds, Random noise) {
        for (MusicalNote note : notes) {
            double start = note.startBeat() * beatSeconds;
            for (SoundLayer layer : layers) {
                layer.mixInto(mix, start, note.beats() * beatSeconds, note.hertz(), note.velocity(), noise);
            }
        }
    }
}
