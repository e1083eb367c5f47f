package patternkeep.learn.lessons;

import java.util.List;
import java.util.Optional;
import patternkeep.learn.lessons.model.ExerciseLinkActivity;
import patternkeep.learn.lessons.model.Lesson;
import patternkeep.learn.lessons.model.LessonPage;

/** Chooses the page on which a lesson opens: the first one where something is left to do. */
public record LessonStartPageChooser(Lesson lesson, LessonServices services) {
    /** The first chapter comes first, then what mastery needs, and then the optional chapters. */
    public LessonPage choose() {
        return firstUnfinished(lesson.chapters().get(0).pages())
                .or(this::pageNeededForMastery)
                .or(() -> firstUnfinished(lesson.pages()))
                .orElse(lesson.pages().get(0));
    }

    private Optional<LessonPage> firstUnfinished(List<LessonPage> pages) {
        return pages.stream()
                .filter(page -> !services.progress().isDone(lesson, page))
                .findFirst();
    }

    private Optional<LessonPage> pageNeededForMastery() {
        LessonMastery mastery = services.masteryOf(lesson);
        if (mastery.needsTest()) {
            return lesson.testPage();
        }
        return lesson.pages().stream()
                .filter(page -> mastery.needsExercise() && page.activity() instanceof ExerciseLinkActivity)
                .findFirst();
    }
}
