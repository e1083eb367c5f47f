package patternkeep.io;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Compares words without regard to letter case, and suggests the known word that a typo probably meant. */
public final class SpellChecker {
    private static final int MAX_WORD_LENGTH = 64;
    private static final int MAX_LISTED_WORDS = 8;

    private SpellChecker() {}

    /** Converts a word to lower case and to one Unicode form. The result does not depend on the locale. */
    public static String normalise(String word) {
        String lower = word.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
        // The lower case of a Turkish İ is an i with an extra dot.
        return Normalizer.normalize(lower.replace("i\u0307", "i"), Normalizer.Form.NFC);
    }

    /** Returns "unknown WHAT 'word'", followed by the nearest known word, or by all known words if there are few. */
    public static String unknownWordMessage(String what, String word, Collection<String> known) {
        String message = "unknown " + what + " " + PrintableText.quote(word);
        Optional<String> nearest = nearestWord(word, known);
        if (nearest.isPresent()) {
            return message + "; did you mean '" + nearest.get() + "'?";
        }
        if (!known.isEmpty() && known.size() <= MAX_LISTED_WORDS) {
            return message + "; expected one of: " + String.join(", ", known);
        }
        return message;
    }

    /** The first of the closest known words, if any is close enough to be a typo. */
    public static Optional<String> nearestWord(String word, Collection<String> known) {
        if (word.length() > MAX_WORD_LENGTH) {
            return Optional.empty();
        }
        String typed = normalise(word);
        Optional<String> best = Optional.empty();
        int bestDistance = Math.min(typed.length(), 2 + typed.length() / 4);
        for (String candidate : known) {
            if (Math.abs(candidate.length() - typed.length()) >= bestDistance) {
                continue;
            }
            int distance = editDistance(typed, normalise(candidate));
            if (distance < bestDistance) {
                bestDistance = distance;
                best = Optional.of(candidate);
            }
        }
        return best;
    }

    /** Edit distance in which two swapped neighbours count once. */
    public static int editDistance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
