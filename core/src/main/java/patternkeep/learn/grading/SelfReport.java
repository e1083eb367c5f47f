package patternkeep.learn.grading;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import patternkeep.learn.exercises.workspace.ExerciseProgress;
import patternkeep.learn.lessons.LessonLibrary;
import patternkeep.learn.lessons.LessonMastery;
import patternkeep.learn.lessons.LessonProgress;
import patternkeep.learn.lessons.model.Lesson;

/**
 * The progress that a hand-in reports. A student can edit it, so no grade depends on it.
 *
 * @param lessonsRead the ids of the lessons
 * @param lessons the effort in each lesson, by id
 * @param exercises the effort in each exercise, by id
 * @param isComplete false for an older hand-in, which reports only the lessons read
 */
public record SelfReport(
        List<String> lessonsRead,
        List<String> lessonsMastered,
        Map<String, Effort> lessons,
        Map<String, Effort> exercises,
        boolean isComplete) {

    /** How often the student tried, and how many hints were shown. */
    public record Effort(int attempts, int hints) {
        static final Effort NONE = new Effort(0, 0);
    }

    /** Reads the progress files in the per-user folder. */
    static SelfReport collect(Path home, Consumer<String> warnings) {
        LessonProgress progress = new LessonProgress(home, warnings);
        ExerciseProgress exerciseProgress = new ExerciseProgress(home, warnings);
        List<String> read = new ArrayList<>();
        List<String> mastered = new ArrayList<>();
        Map<String, Effort> lessons = new TreeMap<>();
        for (Lesson lesson : startedLessons(home, progress)) {
            LessonMastery mastery = LessonMastery.of(lesson, progress, exerciseProgress);
            if (mastery.isRead()) {
                read.add(lesson.id());
            }
            if (mastery.isMastered()) {
                mastered.add(lesson.id());
            }
            LessonProgress.Counts counts = progress.countsOf(lesson);
            lessons.put(lesson.id(), new Effort(counts.attempts(), counts.hints()));
        }
        Map<String, Effort> exercises = new TreeMap<>();
        exerciseProgress.all().forEach((id, entry) -> exercises.put(id, new Effort(entry.attempts(), entry.hints())));
        return new SelfReport(read, mastered, lessons, exercises, true);
    }

    private static List<Lesson> startedLessons(Path home, LessonProgress progress) {
        // Parsing every lesson takes time, and without the file no lesson is started.
        if (!Files.exists(home.resolve(LessonProgress.FILE_NAME))) {
            return List.of();
        }
        LessonLibrary library = new LessonLibrary();
        return Stream.concat(library.builtIn().stream(), library.addedIn(home, skipped -> {}).stream())
                .filter(progress::isStarted)
                .toList();
    }

    long lessonAttempts() {
        return lessons.values().stream().mapToLong(Effort::attempts).sum();
    }

    long lessonHints() {
        return lessons.values().stream().mapToLong(Effort::hints).sum();
    }

    Effort effortIn(String exerciseId) {
        return exercises.getOrDefault(exerciseId, Effort.NONE);
    }

    /** A student may hand in twice. The report that shows more work is taken as the later one. */
    SelfReport orLater(SelfReport other) {
        return other.work() >= work() ? other : this;
    }

    private long work() {
        return lessonsRead.size()
                + lessonsMastered.size()
                + lessonAttempts()
                + exercises.values().stream().mapToLong(Effort::attempts).sum();
    }
}
