package patternkeep.learn.lessons;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import patternkeep.io.BadInputException;
import patternkeep.io.ErrorCollector;
import patternkeep.io.MultipleErrorsException;
import patternkeep.learn.lessons.model.CardOrderingChallenge;
import patternkeep.learn.lessons.model.CardOrderingChallenge.Attempt;
import patternkeep.learn.lessons.model.CardOrderingChallenge.Goal;
import patternkeep.learn.lessons.model.CodeDemo;
import patternkeep.learn.lessons.model.CodeWalkthroughActivity;
import patternkeep.learn.lessons.model.ExampleActivity;
import patternkeep.learn.lessons.model.ExerciseLinkActivity;
import patternkeep.learn.lessons.model.Lesson;
import patternkeep.learn.lessons.model.LessonPage;
import patternkeep.learn.lessons.model.LessonWarning;
import patternkeep.learn.lessons.model.MasteryTestActivity;
import patternkeep.learn.lessons.model.PageActivity;
import patternkeep.learn.lessons.model.PageScript;
import patternkeep.learn.lessons.model.RecordedLessonScriptRun;
import patternkeep.learn.lessons.parser.InvalidLessonException;
import patternkeep.learn.lessons.questions.LessonPredictionActivity;
import patternkeep.learn.lessons.questions.QuestionVerifier;
import patternkeep.lens.LessonTracer;
import patternkeep.lens.trace.CallTrace;

/** Runs everything that a learner could do in a lesson, and reports what fails. */
public final class LessonVerifier {

    private final LessonTracer tracer;
    private final LinkedExerciseFinder exercises;

    /**
     * What was run in one lesson.
     *
     * @param errors for each page that has any, one exception that holds them
     */
    public record Report(int scenes, int steps, int predictions, int challenges, List<BadInputException> errors) {}

    public LessonVerifier(LessonTracer tracer) {
        this(tracer, LinkedExerciseFinder.ofBuiltIn());
    }

    public LessonVerifier(LessonTracer tracer, LinkedExerciseFinder exercises) {
        this.tracer = tracer;
        this.exercises = exercises;
    }

    public Report verify(Lesson lesson) {
        List<BadInputException> errors = new ArrayList<>();
        int steps = 0;
        for (LessonPage page : lesson.pages()) {
            if (page.activity() instanceof CodeWalkthroughActivity walkthrough) {
                steps += walkthrough.steps().size();
            }
            errorIn(lesson, page).ifPresent(errors::add);
        }
        return new Report(
                count(lesson, CodeDemo.class),
                steps,
                count(lesson, LessonPredictionActivity.class),
                count(lesson, CardOrderingChallenge.class),
                errors);
    }

    /** The window shows the result of this check too, so that it and {@code --verify} say the same. */
    public Optional<BadInputException> errorIn(Lesson lesson, LessonPage page) {
        try {
            verify(page);
            QuestionVerifier.verify(lesson, page, tracer);
            return Optional.empty();
        } catch (BadInputException error) {
            return Optional.of(error);
        }
    }

    /** For a lesson that could not be parsed: adds the errors that show when its other pages run. */
    public BadInputException withErrorsOfOtherPages(InvalidLessonException invalid) {
        ErrorCollector errors = new ErrorCollector();
        errors.add(invalid);
        Lesson lesson = invalid.readablePart();
        lesson.pages().stream()
                // A test may have too few questions only because some could not be parsed.
                .filter(page -> !(page.activity() instanceof MasteryTestActivity))
                .forEach(page -> errorIn(lesson, page).ifPresent(errors::add));
        return new MultipleErrorsException(errors.errors());
    }

    /** In the order of their lines. */
    public static List<LessonWarning> warningsOf(Lesson lesson) {
        return lesson.warnings().stream()
                .sorted(Comparator.comparingInt(warning -> warning.position().line()))
                .toList();
    }

    private static int count(Lesson lesson, Class<? extends PageActivity> kind) {
        return (int) lesson.pages().stream()
                .map(LessonPage::activity)
                .filter(kind::isInstance)
                .count();
    }

    private void verify(LessonPage page) {
        if (page.activity() instanceof CodeDemo demo) {
            play(page, demo.script());
            trace(page, demo.script());
        } else if (page.activity() instanceof CodeWalkthroughActivity walkthrough) {
            play(page, walkthrough.script());
            walkthrough.resolve(trace(page, walkthrough.script()));

        } else if (page.activity() instanceof CardOrderingChallenge challenge) {
            verify(page, challenge);
        } else if (page.activity() instanceof ExampleActivity example) {
            ExampleProgram.compileAndRun(example);
        } else if (page.activity() instanceof ExerciseLinkActivity link) {
            exercises.require(link);
        }
    }

    private static void play(LessonPage page, PageScript script) {
        RecordedLessonScriptRun run = script.start();
        ErrorCollector errors = new ErrorCollector();
        errors.run(() -> run.fill(page.introduction()));
        errors.run(() -> run.play().fill(page.conclusion()));
        errors.throwIfAny();
    }

    private CallTrace trace(LessonPage page, PageScript script) {
        CallTrace trace = script.trace(tracer);
        if (trace.calls().isEmpty()) {
            throw new BadInputException(
                    page.position(), "the run has no call to step through; name some in a 'calls' block");
        }
        return trace;
    }

    private void verify(LessonPage page, CardOrderingChallenge challenge) {

        ErrorCollector errors = new ErrorCollector();
        errors.run(() -> challenge.runSceneOnly().fill(page.introduction()));
        errors.run(() -> verifySolution(page, challenge));
        // After an error in a script, the other hands would only repeat it.
        if (errors.errors().isEmpty()) {
            errors.run(() -> requireLoss(page, challenge.attempt(challenge.startingHand()), "doing nothing"));
            errors.run(() -> requireLoss(page, challenge.attempt(challenge.wrongHand()), "the wrong hand"));
        }
        errors.throwIfAny();
    }

    private void verifySolution(LessonPage page, CardOrderingChallenge challenge) {
        Attempt solved = challenge.attempt(challenge.solution());
        solved.error().ifPresent(error -> {
            throw error;
        });
        if (!solved.isWon()) {
            Goal missed = challenge.goals().get(solved.goalsMet().indexOf(false));
            throw missed.condition().error("the solution does not meet this goal");
        }
        solved.run().fill(page.conclusion());
        trace(page, solved.script());
    }

    /** The hand must lose by missing a goal, and not through an error in its script. */
    private static void requireLoss(LessonPage page, Attempt attempt, String hand) {
        attempt.error().ifPresent(error -> {
            throw new BadInputException(error.position(), error.reason() + " (on " + hand + ")");
        });
        if (attempt.isWon()) {
            throw new BadInputException(page.position(), hand + " wins this challenge");
        }
    }
}
