package patternkeep.learn.lessons;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import patternkeep.io.SpellChecker;
import patternkeep.learn.exercises.Exercise;
import patternkeep.learn.exercises.ExerciseLibrary;
import patternkeep.learn.lessons.model.ExerciseLinkActivity;

/** Finds the exercise that a lesson's page names. */
public record LinkedExerciseFinder(List<Exercise> exercises) {
    public static LinkedExerciseFinder ofBuiltIn() {
        return new LinkedExerciseFinder(ExerciseLibrary.builtIn());
    }

    /** Also finds a teacher's exercises. The list of exercises reports those that cannot be read. */
    public static LinkedExerciseFinder in(Path home) {
        return new LinkedExerciseFinder(ExerciseLibrary.all(home, unreadable -> {}));
    }

    public Optional<Exercise> find(ExerciseLinkActivity link) {
        return exercises.stream()
                .filter(exercise -> exercise.id().equals(link.id().text()))
                .findFirst();
    }

    /** An unknown id is an error at its line in the lesson. */
    public Exercise require(ExerciseLinkActivity link) {
        List<String> ids = exercises.stream().map(Exercise::id).toList();
        return find(link)
                .orElseThrow(() -> link.id()
                        .error(SpellChecker.unknownWordMessage(
                                "exercise", link.id().text(), ids)));
    }
}
