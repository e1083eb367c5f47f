package patternkeep.registry;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The default names of a participant, made from the name of its class. */
public final class DefaultParticipantNames {
    private static final Pattern WORD_BREAK = Pattern.compile("(?<=[\\p{Ll}\\d])(?=\\p{Lu})");

    private static final ClassValue<String> IDS = new ClassValue<>() {
        @Override
        protected String computeValue(Class<?> type) {
            if (type.isAnonymousClass() || type.isHidden()) {
                return "unnamed";
            }
            List<String> words = wordsOf(type);
            boolean endsInFamily = words.size() > 1 && hasSupertypeEndingIn(type, lastWordOf(type));
            return String.join("-", endsInFamily ? words.subList(0, words.size() - 1) : words);
        }
    };

    private DefaultParticipantNames() {}

    /** The class's name in lower case, without its family: {@code IronHideModifier} is {@code iron-hide}. */
    public static String idOf(Class<?> type) {
        return IDS.get(type);
    }

    /** The id with spaces, for showing to a player: {@code iron hide}. */
    public static String labelOf(Class<?> type) {
        return idOf(type).replace('-', ' ');
    }

    private static boolean hasSupertypeEndingIn(Class<?> type, String word) {
        return parentsOf(type)
                .anyMatch(parent -> lastWordOf(parent).equals(word) || hasSupertypeEndingIn(parent, word));
    }

    /** Its direct supertypes that are participants too. */
    static Stream<Class<?>> parentsOf(Class<?> type) {
        return Stream.<Class<?>>concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                .filter(Participant.class::isAssignableFrom);
    }

    private static String lastWordOf(Class<?> type) {
        List<String> words = wordsOf(type);
        return words.get(words.size() - 1);
    }

    private static List<String> wordsOf(Class<?> type) {
        return WORD_BREAK
                .splitAsStream(type.getSimpleName())
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
    }
}
