package patternkeep.learn.lessons.model;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import patternkeep.io.SpellChecker;
import patternkeep.script.lesson.ScriptSourceLines.Row;

/**
 * An activity: the learner answers questions from other pages, until enough answers in a row are right.
 *
 * @param pool the titles of the chapters that hold further questions
 */
public record MasteryTestActivity(List<Row> pool) implements PageActivity {
    public static final MasteryTestActivity WITHOUT_POOL = new MasteryTestActivity(List.of());

    /** The question pages of the pool, and of the chapter that holds the test's page. */
    public List<LessonPage> questions(Lesson lesson, LessonPage testPage) {
        Set<String> titles = new HashSet<>();
        List<String> known = lesson.chapters().stream()
                .map(chapter -> SpellChecker.normalise(chapter.title()))
                .toList();
        for (Row title : pool) {
            if (!known.contains(SpellChecker.normalise(title.text()))) {
                throw title.error(SpellChecker.unknownWordMessage("chapter", title.text(), known));
            }
            titles.add(SpellChecker.normalise(title.text()));
        }
        return lesson.chapters().stream()
                .filter(chapter ->
                        chapter.pages().contains(testPage) || titles.contains(SpellChecker.normalise(chapter.title())))
                .flatMap(chapter -> chapter.pages().stream())
                .filter(page -> page.activity() instanceof QuestionActivity)
                .toList();
    }
}
