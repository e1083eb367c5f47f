package patternkeep.tools.levels;

import java.util.List;
import java.util.Optional;
import patternkeep.rules.Named;
import patternkeep.tools.text.Spelling;

/** Matches a map maker's words to the game's. */
final class Words {
    /** No known word is near this long, and folding a huge one is slow. */
    private static final int LONGEST = 64;

    private Words() {}

    /** Ignores letter case and the spaces around the word. */
    static <E extends Named> Optional<E> find(E[] choices, String word) {
        String bare = word.strip();
        return bare.length() > LONGEST ? Optional.empty() : Named.find(choices, Spelling.fold(bare));
    }

    /** Whether a word is almost a known one. Words that are far from all of them belong to the map maker. */
    static boolean isNearMiss(String word, List<String> known) {
        return Spelling.nearest(word, known)
                .filter(nearest -> !nearest.equals(Spelling.fold(word)))
                .isPresent();
    }
}
