package patternkeep.learn.lessons;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import patternkeep.learn.exercises.workspace.ExerciseProgress;
import patternkeep.learn.lessons.model.ExerciseLinkActivity;
import patternkeep.learn.lessons.model.Lesson;
import patternkeep.learn.lessons.model.LessonPage;
import patternkeep.learn.lessons.model.MasteryTestActivity;
import patternkeep.learn.lessons.questions.QuestionHistory;
import patternkeep.lens.LessonTracer;
import patternkeep.lens.instrument.LensClassAndSourceReader;

/** The objects that the lesson screens share while the game runs. */
public record LessonServices(
        LessonLibrary library,
        LessonProgress progress,
        ExerciseProgress exercises,
        LessonTracer tracer,
        Map<String, QuestionHistory> questionHistories) {
    public static LessonServices create(Path home, Consumer<String> notices) {
        return new LessonServices(
                new LessonLibrary(),
                new LessonProgress(home, notices),
                new ExerciseProgress(home, notices),
                new LessonTracer(LensClassAndSourceReader.ofGame()),
                new HashMap<>());
    }

    public LessonMastery masteryOf(Lesson lesson) {
        return LessonMastery.of(lesson, progress, exercises);
    }

    /** To read a lesson, it is enough to see its test and its exercises. But their pages get a tick only for a pass. */
    public boolean hasNothingLeftToDo(Lesson lesson, LessonPage page) {
        if (page.activity() instanceof ExerciseLinkActivity link) {
            return exercises.of(link.id().text()).passed();
        }
        return page.activity() instanceof MasteryTestActivity
                ? progress.hasPassedTest(lesson)
                : progress.isDone(lesson, page);
    }

    /** Forgets the progress in a lesson and in its first exercise. Returns the copies of the old files. */
    public List<Path> reset(Lesson lesson) throws IOException {
        List<Path> copies = new ArrayList<>();
        progress.reset(lesson.id()::equals).ifPresent(copies::add);
        questionHistories.remove(lesson.id());
        Optional<ExerciseLinkActivity> exercise = lesson.firstExercise();
        if (exercise.isPresent()) {
            exercises.reset(exercise.get().id().text()::equals).ifPresent(copies::add);
        }
        return copies;
    }

    /** Forgets the progress in every lesson and every exercise. Returns the copies of the old files. */
    public List<Path> resetAll() throws IOException {
        List<Path> copies = new ArrayList<>();
        progress.reset(id -> true).ifPresent(copies::add);
        questionHistories.clear();
        exercises.reset(id -> true).ifPresent(copies::add);
        return copies;
    }

    public QuestionHistory questionHistoryOf(Lesson lesson) {
        return questionHistories.computeIfAbsent(lesson.id(), id -> new QuestionHistory());
    }
}
