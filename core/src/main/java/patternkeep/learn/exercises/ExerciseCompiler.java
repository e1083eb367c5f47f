package patternkeep.learn.exercises;

import java.util.List;
import java.util.stream.Stream;
import patternkeep.usercode.CompiledUserCode;
import patternkeep.usercode.SourceFile;
import patternkeep.usercode.UserCodeCompiler;

/** Compiles a learner's answer together with the classes that the exercise gives. */
public final class ExerciseCompiler {
    private ExerciseCompiler() {}

    /** Also runs the static initialisers. One that fails is among the problems. */
    public static CompiledUserCode compile(Exercise exercise, List<SourceFile> answer) {
        return UserCodeCompiler.initialise(compileWithoutRunning(exercise, answer));
    }

    static CompiledUserCode compileWithoutRunning(Exercise exercise, List<SourceFile> answer) {
        return UserCodeCompiler.compileAnswer(
                Stream.concat(answer.stream(), exercise.given().stream()).toList());
    }
}
