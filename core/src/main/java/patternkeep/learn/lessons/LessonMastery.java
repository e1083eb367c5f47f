package patternkeep.learn.lessons;

import patternkeep.learn.exercises.workspace.ExerciseProgress;
import patternkeep.learn.lessons.model.Lesson;

/**
 * How far the learner is in one lesson.
 *
 * @param hasTest a lesson without a test can be read, but not mastered
 */
public record LessonMastery(Status status, boolean hasTest, boolean needsTest, boolean needsExercise) {
    /** The stages of a lesson, in order. */
    public enum Status {
        NOT_STARTED,
        STARTED,
        READ,
        MASTERED
    }

    public static LessonMastery of(Lesson lesson, LessonProgress lessons, ExerciseProgress exercises) {
        boolean hasTest = lesson.testPage().isPresent();
        boolean needsTest = hasTest && !lessons.hasPassedTest(lesson);
        boolean needsExercise = hasTest
                && lesson.firstExercise()
                        .filter(link -> !exercises.of(link.id().text()).passed())
                        .isPresent();
        Status status;
        if (hasTest && !needsTest && !needsExercise) {
            status = Status.MASTERED;
        } else if (lessons.isRead(lesson)) {
            status = Status.READ;
        } else {
            status = lessons.isStarted(lesson) ? Status.STARTED : Status.NOT_STARTED;
        }
        return new LessonMastery(status, hasTest, needsTest, needsExercise);
    }

    /** A mastered lesson counts as read, even if the learner skipped some pages. */
    public boolean isRead() {
        return status == Status.READ || isMastered();
    }

    public boolean isMastered() {
        return status == Status.MASTERED;
    }
}
