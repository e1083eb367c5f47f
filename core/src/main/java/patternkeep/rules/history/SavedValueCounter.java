package patternkeep.rules.history;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import patternkeep.registry.SourceErrorLocator;

/**
 * Limits how much a user's objects may hold. The whole world is hashed on every tick and copied every two seconds, so
 * a list that only grows would make the game slower and slower, and then fill the memory.
 */
final class SavedValueCounter {
    private static final int MAX_PER_FIELD = 10_000;
    private static final int MAX_PER_SNAPSHOT = 100_000;
    private static final int CHARACTERS_PER_VALUE = 10;

    private boolean limited;
    private int inField;
    private int inSnapshot;

    void beginSnapshot() {
        inSnapshot = 0;
    }

    /** The game's own classes, and those on the class path, have no limit. */
    void beginParticipant(Class<?> type) {
        limited = type.getClassLoader() instanceof SourceErrorLocator;
    }

    /** For a field of the participant itself. All that is inside it counts towards its limit. */
    void beginField() {
        inField = 0;
    }

    void count(@Nullable Object value) {
        if (!limited) {
            return;
        }
        int size = value instanceof String text ? 1 + text.length() / CHARACTERS_PER_VALUE : 1;
        inField += size;
        inSnapshot += size;
        if (inField > MAX_PER_FIELD) {
            throw tooMany("it holds", MAX_PER_FIELD);
        }
        if (inSnapshot > MAX_PER_SNAPSHOT) {
            throw tooMany("together, the objects of your classes hold", MAX_PER_SNAPSHOT);
        }
    }

    private static IllegalArgumentException tooMany(String subject, int limit) {
        return new IllegalArgumentException(String.format(
                Locale.ROOT, "%s more than %,d values. Remove old values, or keep only a count", subject, limit));
    }
}
