package patternkeep.level;

import java.util.List;
import java.util.Optional;
import patternkeep.io.SpellChecker;
import patternkeep.registry.ParticipantRegistry;
import patternkeep.registry.ParticipantType;
import patternkeep.rules.HasTextId;

/** Matches a word in a map to the words that the game knows. */
final class MapKeywordMatcher {
    /** Every known word is much shorter, and changing the letter case of a very long word is slow. */
    private static final int MAX_LENGTH = 64;

    private MapKeywordMatcher() {}

    /** The word in lower case, without the spaces around it. Empty if it is too long to be a known word. */
    static Optional<String> normalise(String word) {
        return word.strip().length() > MAX_LENGTH
                ? Optional.empty()
                : Optional.of(SpellChecker.normalise(word.strip()));
    }

    static <E extends HasTextId> Optional<E> find(E[] choices, String word) {
        return normalise(word).flatMap(id -> HasTextId.find(choices, id));
    }

    /** Finds a registered class by its id or by its simple name. */
    static <T> Optional<ParticipantType<T>> findType(Class<T> family, String word) {
        return word.strip().length() > MAX_LENGTH ? Optional.empty() : ParticipantRegistry.find(family, word.strip());
    }

    /** Whether a word is almost a known one. A very different word is allowed: map makers add their own. */
    static boolean isMisspelling(String word, List<String> known) {
        return SpellChecker.nearestWord(word, known)
                .filter(nearest -> !nearest.equals(SpellChecker.normalise(word)))
                .isPresent();
    }
}
