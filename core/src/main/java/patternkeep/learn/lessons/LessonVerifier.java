package patternkeep.learn.lessons;

import java.util.ArrayList;
import java.util.List;
import patternkeep.io.BadInputException;
import patternkeep.learn.lessons.model.CardOrderingChallenge;
import patternkeep.learn.lessons.model.CardOrderingChallenge.Attempt;
import patternkeep.learn.lessons.model.CardOrderingChallenge.Goal;
import patternkeep.learn.lessons.model.CodeDemo;
import patternkeep.learn.lessons.model.CodeWalkthroughActivity;
import patternkeep.learn.lessons.model.ExampleActivity;
import patternkeep.learn.lessons.model.ExerciseLinkActivity;
import patternkeep.learn.lessons.model.Lesson;
import patternkeep.learn.lessons.model.LessonPage;
import patternkeep.learn.lessons.model.PageActivity;
import patternkeep.learn.lessons.model.PageScript;
import patternkeep.learn.lessons.model.RecordedLessonScriptRun;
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
     * @param errors the first error of each page that has one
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
            try {
                verify(page);
                QuestionVerifier.verify(lesson, page, tracer);
            } catch (BadInputException error) {
                errors.add(error);
            }
        }
        return new Report(
                count(lesson, CodeDemo.class),
                steps,
                count(lesson, LessonPredictionActivity.class),
                count(lesson, CardOrderingChallenge.class),
                errors);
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
        run.fill(page.introduction());
        run.play().fill(page.conclusion());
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

        Attempt solved = challenge.attempt(challenge.solution());
        solved.error().ifPresent(error -> {
            throw error;
        });
        if (!solved.isWon()) {
            Goal missed = challenge.goals().get(solved.goalsMet().indexOf(false));
            throw missed.condition().error("the solution does not meet this goal");
        }
        solved.run().fill(page.conclusion());
        challenge.runSceneOnly().fill(page.introduction());
        trace(page, solved.script());
        requireLoss(page, challenge.attempt(challenge.startingHand()), "doing nothing");
        requireLoss(page, challenge.attempt(challenge.wrongHand()), "the wrong hand");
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
