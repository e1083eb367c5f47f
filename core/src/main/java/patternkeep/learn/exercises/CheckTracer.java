package patternkeep.learn.exercises;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import patternkeep.learn.checks.CheckRunner;
import patternkeep.learn.checks.Checker;
import patternkeep.lens.instrument.InstrumentationLevel;
import patternkeep.lens.instrument.InstrumentedGame;
import patternkeep.lens.instrument.LensClassAndSourceReader;
import patternkeep.lens.instrument.MethodCallListener;
import patternkeep.lens.source.SourceFileFinder;
import patternkeep.usercode.CompiledUserCode;
import patternkeep.usercode.SourceFile;
import patternkeep.usercode.UserCodeCompiler;

/** Runs a check again in the lens's copy of the game, so that the learner can step through what their code did. */
public final class CheckTracer {
    private CheckTracer() {}

    /** Takes a second or two, and does not touch the registry. The files must be the ones that were judged. */
    public static CheckTrace trace(Exercise exercise, List<SourceFile> files, CheckResult result) {
        CompiledUserCode answer = ExerciseCompiler.compile(exercise, ExerciseSourceSelector.select(exercise, files));
        CompiledUserCode code = UserCodeCompiler.compileChecks(exercise.checks(), answer);
        LensClassAndSourceReader classPath = LensClassAndSourceReader.of(code.classLoader());
        InstrumentedGame game = new InstrumentedGame(classPath, InstrumentationLevel.LINES);
        Consumer<MethodCallListener> run = listener -> {
            if (answer.problems().isEmpty()) {
                runAgain(exercise, result, code, game, listener);
            }
        };

        // The call that went wrong is known only at the end. So the first run counts, and the second records.
        AnswerCallCounter counter = new AnswerCallCounter(answer);
        run.accept(counter);
        AnswerCallRecorder recorder = new AnswerCallRecorder(code, counter);
        run.accept(recorder);
        return new CheckTrace(recorder.trace(), recorder.idOfWrongCall(), new SourceFileFinder(classPath));
    }

    private static void runAgain(
            Exercise exercise,
            CheckResult result,
            CompiledUserCode code,
            InstrumentedGame game,
            MethodCallListener listener) {
        Optional<ExerciseScene> scene =
                exercise.scene().filter(present -> result.name().equals(ExerciseScene.CHECK_NAME));
        if (scene.isPresent()) {
            playScene(scene.get(), game, listener);
        }
        CheckDeclaration.allIn(exercise.checks()).stream()
                .filter(check -> check.name().equals(result.name()))
                .flatMap(check -> check.methodIn(code).stream())
                .findFirst()
                .ifPresent(check -> game.run(copy -> runInCopy(check, result.seed(), copy), listener));
    }

    private static void playScene(ExerciseScene scene, InstrumentedGame game, MethodCallListener listener) {
        try {
            game.runLessonScript(List.of(), scene.script().lines(), listener);
        } catch (RuntimeException lost) {
            // The judge has reported it. Only the calls before it are wanted here.
        }
    }

    /** The copy has its own classes, so they are found by name. */
    private static void runInCopy(Method check, long seed, ClassLoader copy) {
        try {
            Method copied = copy.loadClass(check.getDeclaringClass().getName())
                    .getDeclaredMethod(check.getName(), copy.loadClass(Checker.class.getName()));
            copy.loadClass(CheckRunner.class.getName())
                    .getMethod("run", Method.class, long.class)
                    .invoke(null, copied, seed);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot run the check in the lens", e);
        }
    }
}
