package patternkeep.learn.lessons;

import java.nio.file.Path;
import java.util.function.Consumer;
import patternkeep.lens.LessonTracer;
import patternkeep.lens.instrument.LensClassAndSourceReader;

/** The objects that the lesson screens share while the game runs. */
public record LessonServices(LessonLibrary library, LessonProgress progress, LessonTracer tracer) {
    public static LessonServices create(Path home, Consumer<String> notices) {
        return new LessonServices(
                new LessonLibrary(),
                new LessonProgress(home, notices),
                new LessonTracer(LensClassAndSourceReader.ofGame()));
    }
}
