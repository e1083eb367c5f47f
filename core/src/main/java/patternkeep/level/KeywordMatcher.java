package patternkeep.level;

import java.util.List;
import java.util.Optional;
import patternkeep.io.SpellChecker;
import patternkeep.rules.HasTextId;

/** Matches a map maker's words to the game's. */
final class KeywordMatcher {
    /** No known word is near this long, and folding a huge one is slow. */
    private static final int MAX_LENGTH = 64;

    private KeywordMatcher() {}

    /** Ignores letter case and the spaces around the word. */
    static <E extends HasTextId> Optional<E> find(E[] choices, String word) {
        String bare = word.strip();
        return bare.length() > MAX_LENGTH ? Optional.empty() : HasTextId.find(choices, SpellChecker.normalise(bare));
    }

    /** Whether a word is almost a known one. Words that are far from all of them belong to the map maker. */
    static boolean isMisspelling(String word, List<String> known) {
        return SpellChecker.nearestWord(word, known)
                .filter(nearest -> !nearest.equals(SpellChecker.normalise(word)))
                .isPresent();
    }
}
