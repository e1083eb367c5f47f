package patternkeep.learn.lessons.questions;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import patternkeep.io.BadInputException;
import patternkeep.learn.lessons.model.AskedQuestion;
import patternkeep.learn.lessons.model.CodeWalkthroughActivity;
import patternkeep.learn.lessons.model.LessonPage;
import patternkeep.learn.lessons.model.LessonText;
import patternkeep.learn.lessons.model.PageScript;
import patternkeep.learn.lessons.model.QuestionActivity;
import patternkeep.learn.lessons.model.QuestionForm;
import patternkeep.learn.lessons.model.QuestionSetup;
import patternkeep.learn.lessons.source.MethodCallMatcher;
import patternkeep.lens.LessonTracer;
import patternkeep.lens.trace.CallTrace;
import patternkeep.lens.trace.SequenceDiagramArrow;
import patternkeep.lens.trace.TraceCursor;
import patternkeep.lens.trace.TracedCall;

/** A question: the run stops, and the learner says which call begins next. The right answer is read from the trace. */
public final class NextCallActivity implements QuestionActivity {
    private static final int FORMS_TO_COMPARE = 6;

    private final QuestionSetup setup;
    private final List<CodeWalkthroughActivity.Step> path;
    private final List<WrongCall> wrongCalls;
    private @Nullable Map<QuestionForm, Optional<TracedCall>> someAnswers;

    /**
     * A call that a learner is likely to choose by mistake.
     *
     * @param calls any of these is meant. If there are none, it is the answer "No more calls"
     */
    public record WrongCall(List<MethodCallMatcher> calls, LessonText explanation) {}

    /** The path has places in the trace, each after the one before. The run stops at the last. */
    public NextCallActivity(QuestionSetup setup, List<CodeWalkthroughActivity.Step> path, List<WrongCall> wrongCalls) {
        this.setup = setup;
        this.path = path;
        this.wrongCalls = wrongCalls;
    }

    @Override
    public QuestionSetup setup() {
        return setup;
    }

    @Override
    public boolean needsTrace() {
        return true;
    }

    @Override
    public Optional<AskedQuestion> ask(LessonPage page, QuestionForm form, Random random, LessonTracer tracer) {
        AskedQuestionBuilder builder =
                new AskedQuestionBuilder(page, setup, form, LessonText.of("Which of these calls begins next?"));
        TraceCursor stop = findStop(builder.script(), tracer);
        NextCallChoiceBuilder choices = new NextCallChoiceBuilder(stop.trace(), callsAfter(stop));
        if (!setup.variables().isEmpty()) {
            answersOfSomeForms(tracer).forEach(choices::addAnswerOf);
        }
        wrongCalls.forEach(wrong -> choices.addWrongCall(wrong.calls(), builder.fill(wrong.explanation())));
        return Optional.of(builder.withStop(stop)
                .buildShuffled(AskedQuestion.AnswerMode.ONE_CHOICE, choices.build(random), random));
    }

    private TraceCursor findStop(PageScript script, LessonTracer tracer) {
        CallTrace trace = script.trace(tracer);
        TraceCursor stop = new CodeWalkthroughActivity(script, path)
                .resolve(trace)
                .get(path.size() - 1)
                .cursor();
        if (trace.cutReason().isPresent() && callsAfter(stop).isEmpty()) {
            throw new BadInputException(setup.position(), "the run is too long to find the next call; shorten it");
        }
        return stop;
    }

    /** They are kept, because each needs a trace. */
    private synchronized Map<QuestionForm, Optional<TracedCall>> answersOfSomeForms(LessonTracer tracer) {
        if (someAnswers == null) {
            Map<QuestionForm, Optional<TracedCall>> answers = new LinkedHashMap<>();
            for (QuestionForm form :
                    forms(new Random(0)).stream().limit(FORMS_TO_COMPARE).toList()) {
                PageScript script = form.fill(setup.script());
                // Unlike a trace, an ordinary run reports a mistake in the script with its line.
                script.start().play();
                answers.put(form, callsAfter(findStop(script, tracer)).stream().findFirst());
            }
            someAnswers = answers;
        }
        return someAnswers;
    }

    /** The same place in a trace that ends there. Even the order of the later objects would tell the answer. */
    public static TraceCursor withoutLaterCalls(TraceCursor stop) {
        Set<TracedCall> later = new HashSet<>(callsAfter(stop));
        return stop.samePlaceIn(stop.trace().filter(call -> !later.contains(call)));
    }

    /** The start of the next call, or else the end of the trace. */
    public static TraceCursor atNextCall(TraceCursor stop) {
        return arrowsOfCallsAfter(stop).findFirst().map(stop::to).orElseGet(stop::end);
    }

    private static Stream<SequenceDiagramArrow> arrowsOfCallsAfter(TraceCursor stop) {
        return stop.trace().arrows().stream().filter(arrow -> arrow.isCall() && arrow.stepIndex() > stop.position());
    }

    private static List<TracedCall> callsAfter(TraceCursor stop) {
        return arrowsOfCallsAfter(stop).map(SequenceDiagramArrow::call).toList();
    }
}
