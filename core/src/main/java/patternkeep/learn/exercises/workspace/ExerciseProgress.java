package patternkeep.learn.exercises.workspace;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.tomlj.Toml;
import patternkeep.io.ProgressFile;

/**
 * What the learner has done in each exercise, stored in {@code exercises.toml}. A problem with the file never stops an
 * exercise.
 */
public final class ExerciseProgress {
    public static final String FILE_NAME = "exercises.toml";

    private static final long VERSION = 1;
    private static final int MAX_COUNT = 1_000_000;

    private final ProgressFile file;
    private final Map<String, Entry> entries = new TreeMap<>();

    /**
     * The progress in one exercise.
     *
     * @param passed whether it was ever passed
     * @param attempts how often it was judged, up to and including the first pass
     * @param hints how many of its hints were shown
     */
    public record Entry(boolean passed, int attempts, int hints) {
        static final Entry NONE = new Entry(false, 0, 0);

        private Entry merge(Entry other) {
            return new Entry(passed || other.passed, Math.max(attempts, other.attempts), Math.max(hints, other.hints));
        }
    }

    public ExerciseProgress(Path home, Consumer<String> notices) {
        file = new ProgressFile(home.resolve(FILE_NAME), VERSION, this::readEntry, notices);
        file.load();
    }

    public Entry of(String exerciseId) {
        return entries.getOrDefault(exerciseId, Entry.NONE);
    }

    /** By the exercise's id. */
    public Map<String, Entry> all() {
        return Map.copyOf(entries);
    }

    /** Adds what another screen or another process has saved. */
    public void reload() {
        file.load();
    }

    public void recordAttempt(String exerciseId, boolean passed) {
        // Another running game may have counted attempts too.
        file.load();
        Entry before = of(exerciseId);
        if (!before.passed()) {
            save(exerciseId, new Entry(passed, Math.min(MAX_COUNT, before.attempts() + 1), 0));
        }
    }

    public void recordHints(String exerciseId, int shown) {
        if (shown > of(exerciseId).hints()) {
            save(exerciseId, new Entry(false, 0, shown));
        }
    }

    /** Forgets the chosen exercises, but not their Java files. Returns the copy of the old file, if there was a file. */
    public Optional<Path> reset(Predicate<String> exerciseIds) throws IOException {
        return file.reset(() -> entries.keySet().removeIf(exerciseIds), this::toToml);
    }

    private void save(String exerciseId, Entry entry) {
        entries.merge(exerciseId, entry, Entry::merge);
        file.save(this::toToml);
    }

    private boolean readEntry(List<String> key, Object value) {
        if (key.size() != 3 || !key.get(0).equals("exercise")) {
            return false;
        }
        Optional<Entry> entry = parseValue(key.get(2), value);
        entry.ifPresent(found -> entries.merge(key.get(1), found, Entry::merge));
        return entry.isPresent();
    }

    private static Optional<Entry> parseValue(String name, Object value) {
        if (name.equals("passed") && value instanceof Boolean passed) {
            return Optional.of(new Entry(passed, 0, 0));
        }
        if (!(value instanceof Long count) || count < 0 || count > MAX_COUNT) {
            return Optional.empty();
        }
        return switch (name) {
            case "attempts" -> Optional.of(new Entry(false, count.intValue(), 0));
            case "hints" -> Optional.of(new Entry(false, 0, count.intValue()));
            default -> Optional.empty();
        };
    }

    private String toToml() {
        StringBuilder text = new StringBuilder();
        entries.forEach((id, entry) -> text.append("\n[exercise.\"" + Toml.tomlEscape(id) + "\"]\n")
                .append("passed = " + entry.passed() + "\n")
                .append("attempts = " + entry.attempts() + "\n")
                .append("hints = " + entry.hints() + "\n"));
        return text.toString();
    }
}
