package patternkeep.learn.lessons;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/** What {@code lessons.toml} holds about one lesson. Reading a value never lowers the one in memory. */
final class LessonProgressEntry {
    private static final int MAX_COUNT = 1_000_000;

    final Set<String> doneTitles = new LinkedHashSet<>();

    /** Stored, so that a lesson stays read when it gets new pages. */
    boolean read;

    boolean testPassed;
    int attempts;
    int rightAttempts;
    int hints;

    static int plusOne(int count) {
        return Math.min(MAX_COUNT, count + 1);
    }

    /** Returns whether the key is known, and can have this value. */
    boolean readValue(String key, Object value) {
        if (key.equals("done") && value instanceof TomlArray titles) {
            List<Object> valid = titles.toList().stream()
                    .filter(title -> !(title instanceof TomlArray || title instanceof TomlTable))
                    .toList();
            valid.forEach(title -> doneTitles.add(title.toString()));
            return valid.size() == titles.size();
        } else if (value instanceof Boolean flag) {
            read |= flag && key.equals("read");
            testPassed |= flag && key.equals("test_passed");
            return key.equals("read") || key.equals("test_passed");
        }
        return value instanceof Long count && count >= 0 && count <= MAX_COUNT && readCount(key, count.intValue());
    }

    private boolean readCount(String key, int count) {
        switch (key) {
            case "attempts" -> attempts = Math.max(attempts, count);
            case "right_attempts" -> rightAttempts = Math.max(rightAttempts, count);
            case "hints" -> hints = Math.max(hints, count);
            default -> {
                return false;
            }
        }
        return true;
    }

    String toToml(String lessonId) {
        return "\n[lesson." + quoted(lessonId) + "]\n"
                + "read = " + read + "\n"
                + "test_passed = " + testPassed + "\n"
                + "attempts = " + attempts + "\n"
                + "right_attempts = " + rightAttempts + "\n"
                + "hints = " + hints + "\n"
                + doneTitles.stream()
                        .map(LessonProgressEntry::quoted)
                        .collect(Collectors.joining(", ", "done = [", "]\n"));
    }

    private static String quoted(String text) {
        return "\"" + Toml.tomlEscape(text) + "\"";
    }
}
