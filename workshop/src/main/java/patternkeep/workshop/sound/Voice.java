package patternkeep.workshop.sound;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import patternkeep.workshop.pixels.SourceLine;

/** An instrument made of layers, and the part that it plays. */
final class Voice {
    private static final int MOST_BEATS = 1024;
    /** Lets three notes of 0.333 beats count as one beat. */
    private static final double SLACK_BEATS = 0.01;

    private final List<Layer> layers = new ArrayList<>();
    private final List<Note> notes = new ArrayList<>();
    private final double barBeats;
    private SourceLine lastLine;
    private double beats;
    private double noteBeats = 1;

    Voice(SourceLine line, double barBeats) {
        this.barBeats = barBeats;
        lastLine = line;
    }

    void add(Layer layer) {
        layers.add(layer);
    }

    double beats() {
        return beats;
    }

    /** Carries on from where the part last stopped. */
    void play(SourceLine line) {
        lastLine = line;
        boolean repeats = line.word(2).startsWith("x");
        int times = repeats ? repeats(line) : 1;
        List<String> words = line.words();
        for (int i = 0; i < times; i++) {
            for (String word : words.subList(repeats ? 3 : 2, words.size())) {
                read(line, word);
            }
        }
    }

    private static int repeats(SourceLine line) {
        if (!line.word(2).matches("x[1-9]\\d{0,2}")) {
            throw line.fault("expected a repeat from x1 to x999, not '" + line.word(2) + "'");
        }
        return Integer.parseInt(line.word(2).substring(1));
    }

    private void read(SourceLine line, String word) {
        if (word.equals("|")) {
            if (Math.abs(Math.IEEEremainder(beats, barBeats)) > SLACK_BEATS) {
                throw line.fault("a bar line falls after " + Settings.plain(beats) + " beats, in the middle of a bar");
            }
            return;
        }
        int colon = word.indexOf(':');
        if (colon >= 0) {
            noteBeats = Settings.parse(line, "a note's length", word.substring(colon + 1), 0.05, MOST_BEATS);
        }
        String chord = colon >= 0 ? word.substring(0, colon) : word;
        if (!chord.equals("-")) {
            for (String name : chord.split("\\+", -1)) {
                notes.add(Note.named(line, name, beats, noteBeats));
            }
        }
        beats += noteBeats;
        if (beats > MOST_BEATS) {
            throw line.fault("a part lasts at most " + MOST_BEATS + " beats");
        }
    }

    /** A miscounted part would drift against the others without this check. */
    void requireBeats(double loopBeats) {
        if (loopBeats - beats > SLACK_BEATS) {
            throw lastLine.fault("this part ends after " + Settings.plain(beats) + " beats, but the loop lasts "
                    + Settings.plain(loopBeats));
        }
    }

    void soundInto(Signal mix, double beatSeconds, Random noise) {
        for (Note note : notes) {
            double start = note.startBeat() * beatSeconds;
            for (Layer layer : layers) {
                layer.soundInto(mix, start, note.beats() * beatSeconds, note.hertz(), note.force(), noise);
            }
        }
    }
}
