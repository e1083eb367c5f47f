package patternkeep.learn.lessons;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import patternkeep.learn.lessons.model.Lesson;
import patternkeep.learn.lessons.questions.QuestionHistory;
import patternkeep.lens.LessonTracer;
import patternkeep.lens.instrument.LensClassAndSourceReader;

/** The objects that the lesson screens share while the game runs. */
public record LessonServices(
        LessonLibrary library,
        LessonProgress progress,
        LessonTracer tracer,
        Map<String, QuestionHistory> questionHistories) {
    public static LessonServices create(Path home, Consumer<String> notices) {
        return new LessonServices(
                new LessonLibrary(),
                new LessonProgress(home, notices),
                new LessonTracer(LensClassAndSourceReader.ofGame()),
                new HashMap<>());
    }

    public QuestionHistory questionHistoryOf(Lesson lesson) {
        return questionHistories.computeIfAbsent(lesson.id(), id -> new QuestionHistory());
    }
}
