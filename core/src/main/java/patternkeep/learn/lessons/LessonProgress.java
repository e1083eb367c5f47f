package patternkeep.learn.lessons;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.tomlj.TomlArray;
import patternkeep.io.ProgressFile;
import patternkeep.learn.lessons.model.Lesson;
import patternkeep.learn.lessons.model.LessonPage;

/** What the learner has done in each lesson, stored in {@code lessons.toml}. A problem with the file never stops a lesson. */
public final class LessonProgress {
    public static final String FILE_NAME = "lessons.toml";
    private static final long VERSION = 2;

    private final ProgressFile file;
    private final Map<String, LessonProgressEntry> entries = new TreeMap<>();

    /** How often the learner answered a question or tried a challenge, how often that was right, and the hints shown. */
    public record Counts(int attempts, int rightAttempts, int hints) {}

    public LessonProgress(Path home, Consumer<String> notices) {
        file = new ProgressFile(home.resolve(FILE_NAME), VERSION, this::readEntry, notices);
        file.load();
    }

    /** A page that was done under an earlier title counts too. */
    public boolean isDone(Lesson lesson, LessonPage page) {
        Set<String> done = entryOf(lesson).doneTitles;
        return done.contains(page.title()) || page.earlierTitles().stream().anyMatch(done::contains);
    }

    public int countDone(Lesson lesson, List<LessonPage> pages) {
        return (int) pages.stream().filter(page -> isDone(lesson, page)).count();
    }

    /** Only the first chapter counts, because the others are optional. */
    public boolean isRead(Lesson lesson) {
        return entryOf(lesson).read || lesson.chapters().get(0).pages().stream().allMatch(page -> isDone(lesson, page));
    }

    public boolean isStarted(Lesson lesson) {
        return entries.containsKey(lesson.id());
    }

    public boolean hasPassedTest(Lesson lesson) {
        return entryOf(lesson).testPassed;
    }

    public Counts countsOf(Lesson lesson) {
        LessonProgressEntry entry = entryOf(lesson);
        return new Counts(entry.attempts, entry.rightAttempts, entry.hints);
    }

    public void markDone(Lesson lesson, LessonPage page) {
        if (!entryOf(lesson).doneTitles.contains(page.title())) {
            change(lesson, entry -> entry.doneTitles.add(page.title()));
        }
    }

    public void recordAttempt(Lesson lesson, boolean right) {
        change(lesson, entry -> {
            entry.attempts = LessonProgressEntry.plusOne(entry.attempts);
            if (right) {
                entry.rightAttempts = LessonProgressEntry.plusOne(entry.rightAttempts);
            }
        });
    }

    public void recordHint(Lesson lesson) {
        change(lesson, entry -> entry.hints = LessonProgressEntry.plusOne(entry.hints));
    }

    public void recordTestPassed(Lesson lesson) {
        change(lesson, entry -> entry.testPassed = true);
    }

    /** Forgets the chosen lessons. Returns the copy of the old file, if there was a file. */
    public Optional<Path> reset(Predicate<String> lessonIds) throws IOException {
        return file.reset(() -> entries.keySet().removeIf(lessonIds), this::toToml);
    }

    private LessonProgressEntry entryOf(Lesson lesson) {
        return entries.getOrDefault(lesson.id(), new LessonProgressEntry());
    }

    private LessonProgressEntry storedEntry(String lessonId) {
        return entries.computeIfAbsent(lessonId, none -> new LessonProgressEntry());
    }

    private void change(Lesson lesson, Consumer<LessonProgressEntry> change) {
        // Another running game may have counted attempts too.
        file.load();
        LessonProgressEntry entry = storedEntry(lesson.id());
        change.accept(entry);
        entry.read = isRead(lesson);
        file.save(this::toToml);
    }

    private boolean readEntry(List<String> key, Object value) {
        if (key.size() == 2 && key.get(0).equals("done") && value instanceof TomlArray) {
            return readVersion1Entry(key.get(1), value);
        }
        return key.size() == 3
                && key.get(0).equals("lesson")
                && storedEntry(key.get(1)).readValue(key.get(2), value);
    }

    /** Version 1 had only the titles of the pages that were done. */
    private boolean readVersion1Entry(String lessonId, Object titles) {
        LessonProgressEntry entry = storedEntry(lessonId);
        boolean valid = entry.readValue("done", titles);
        entry.read |= Version1PageTitles.finishLesson(lessonId, entry.doneTitles);
        return valid;
    }

    private String toToml() {
        return entries.entrySet().stream()
                .map(entry -> entry.getValue().toToml(entry.getKey()))
                .collect(Collectors.joining());
    }
}
