package patternkeep.learn.lessons.model;

import java.util.List;
import java.util.Optional;
import patternkeep.learn.lessons.pictures.LessonPicture;
import patternkeep.rules.DesignPattern;

/**
 * One lesson. The first chapter teaches the pattern, and the others are optional.
 *
 * @param pattern empty for a lesson about several patterns
 * @param pictures all that its pages show
 */
public record Lesson(
        String id,
        String title,
        Optional<DesignPattern> pattern,
        LessonText summary,
        List<Chapter> chapters,
        List<LessonPicture> pictures,
        List<LessonWarning> warnings) {
    /** Pages that belong together. */
    public record Chapter(String title, List<LessonPage> pages) {}

    public List<LessonPage> pages() {
        return chapters.stream().flatMap(chapter -> chapter.pages().stream()).toList();
    }

    /** The page of the test that gives mastery. */
    public Optional<LessonPage> testPage() {
        return pages().stream()
                .filter(page -> page.activity() instanceof MasteryTestActivity)
                .findFirst();
    }

    /** The exercise that is needed for mastery. */
    public Optional<ExerciseLinkActivity> firstExercise() {
        return pages().stream()
                .map(LessonPage::activity)
                .filter(ExerciseLinkActivity.class::isInstance)
                .map(ExerciseLinkActivity.class::cast)
                .findFirst();
    }

    public Chapter chapterOf(LessonPage page) {
        return chapters.stream()
                .filter(chapter -> chapter.pages().contains(page))
                .findFirst()
                .orElseThrow();
    }
}
