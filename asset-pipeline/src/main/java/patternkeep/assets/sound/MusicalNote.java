package patternkeep.assets.sound;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import patternkeep.assets.pixels.AssetSourceLine;

/** A note of an instrument's part. Its velocity is its loudness, from 0 to 1. */
record MusicalNote(double hertz, double velocity, double startBeat, double beats) {
    private static final Pattern NAME = Pattern.compile("([A-Ga-g])([#b]?)([0-8])");
    private static final String OCTAVE = "C.D.EF.G.A.B";
    private static final int A4_SEMITONES = 4 * 12 + 9;
    private static final double SOFT_VELOCITY = 0.55;

    static MusicalNote parse(AssetSourceLine line, String name, double startBeat, double beats) {
        Matcher parts = NAME.matcher(name);
        if (!parts.matches()) {
            throw line.error("expected a note such as D4, F#3 or Bb5, not '" + name + "'");
        }
        char letter = name.charAt(0);
        int accidental = switch (parts.group(2)) {
            case "#" -> 1;
            case "b" -> -1;
            default -> 0;
        };
        int semitones =
                12 * Integer.parseInt(parts.group(3)) + OCTAVE.indexOf(Character.toUpperCase(letter)) + accidental;
        double hertz = 440 * StrictMath.pow(2, (semitones - A4_SEMITONES) / 12.0);
        return new MusicalNote(hertz, Character.isLowerCase(letter) ? SOFT_VELOCITY : 1, startBeat, beats);
    }
}
