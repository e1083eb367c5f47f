package patternkeep.learn.lessons.questions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import patternkeep.io.BadInputException;
import patternkeep.learn.lessons.model.AskedQuestion;
import patternkeep.learn.lessons.model.AskedQuestion.Choice;
import patternkeep.learn.lessons.model.CodeWalkthroughActivity;
import patternkeep.learn.lessons.model.LessonPage;
import patternkeep.learn.lessons.model.LessonText;
import patternkeep.learn.lessons.model.QuestionActivity;
import patternkeep.learn.lessons.model.QuestionForm;
import patternkeep.learn.lessons.model.QuestionSetup;
import patternkeep.learn.lessons.model.SentenceBuilder;
import patternkeep.learn.lessons.source.MethodCallMatcher;
import patternkeep.lens.LessonTracer;
import patternkeep.lens.trace.CallTrace;
import patternkeep.lens.trace.SequenceDiagramArrow;
import patternkeep.lens.trace.TraceCursor;
import patternkeep.lens.trace.TracedCall;

/**
 * A question: the run stops, and the learner says which call begins next. The right answer is read from the trace.
 *
 * @param path places in the trace, each after the one before. The run stops at the last
 */
public record NextCallActivity(QuestionSetup setup, List<CodeWalkthroughActivity.Step> path, List<WrongCall> wrongCalls)
        implements QuestionActivity {
    private static final int MAX_CHOICES = 4;
    private static final String NO_CALL = "No more calls";

    /**
     * A call that a learner is likely to choose by mistake.
     *
     * @param calls any of these is meant. If there are none, it is the answer "No more calls"
     */
    public record WrongCall(List<MethodCallMatcher> calls, LessonText explanation) {}

    @Override
    public boolean needsTrace() {
        return true;
    }

    @Override
    public Optional<AskedQuestion> ask(LessonPage page, QuestionForm form, Random random, LessonTracer tracer) {
        AskedQuestionBuilder builder =
                new AskedQuestionBuilder(page, setup, form, LessonText.of("Which of these calls begins next?"));
        CallTrace trace = builder.script().trace(tracer);
        TraceCursor stop = new CodeWalkthroughActivity(builder.script(), path)
                .resolve(trace)
                .get(path.size() - 1)
                .cursor();
        List<TracedCall> later = callsAfter(stop);
        if (later.isEmpty() && trace.cutReason().isPresent()) {
            throw new BadInputException(setup.position(), "the run is too long to find the next call; shorten it");
        }
        Map<String, Choice> choices = new LinkedHashMap<>();
        Choice right =
                new Choice(later.isEmpty() ? LessonText.of(NO_CALL) : describe(later.get(0)), true, LessonText.EMPTY);
        choices.put(right.text().plainText(), right);
        for (Choice wrong : wrongChoices(builder, trace, later, random)) {
            if (choices.size() < MAX_CHOICES) {
                choices.putIfAbsent(wrong.text().plainText(), wrong);
            }
        }
        return Optional.of(
                builder.withStop(stop).buildShuffled(AskedQuestion.AnswerMode.ONE_CHOICE, choices.values(), random));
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

    /** The calls that the author explained come first. The list may hold the right call too, and a call twice. */
    private List<Choice> wrongChoices(
            AskedQuestionBuilder builder, CallTrace trace, List<TracedCall> later, Random random) {
        List<Choice> explained = new ArrayList<>();
        for (WrongCall wrong : wrongCalls) {
            LessonText explanation = builder.fill(wrong.explanation());
            describeAll(wrong, trace).forEach(text -> explained.add(new Choice(text, false, explanation)));
        }
        Set<LessonText> comeLater =
                later.stream().map(NextCallActivity::describe).collect(Collectors.toSet());
        List<Choice> others = new ArrayList<>();
        others.add(new Choice(LessonText.of(NO_CALL), false, LessonText.of("The run makes another call.")));
        trace.calls().stream().map(NextCallActivity::describe).distinct().forEach(text -> {
            String reason = comeLater.contains(text)
                    ? "This call comes later. Another call begins before it."
                    : "This call has begun already, and it is not made again.";
            others.add(new Choice(text, false, LessonText.of(reason)));
        });
        Collections.shuffle(explained, random);
        Collections.shuffle(others, random);
        return Stream.concat(explained.stream(), others.stream()).toList();
    }

    /** One text for each object that the author's class has in this run. If it has none, the text names the class. */
    private static List<LessonText> describeAll(WrongCall wrong, CallTrace trace) {
        if (wrong.calls().isEmpty()) {
            return List.of(LessonText.of(NO_CALL));
        }
        List<LessonText> texts = wrong.calls().stream()
                .flatMap(call -> trace.participants().stream()
                        .filter(object -> object.type().equals(call.type()))
                        .map(object -> describe(call.method(), object.label())))
                .toList();
        MethodCallMatcher first = wrong.calls().get(0);
        return texts.isEmpty() ? List.of(describe(first.method(), first.type())) : texts;
    }

    private static LessonText describe(TracedCall call) {
        return describe(call.method(), call.receiver().label());
    }

    /** Without the arguments, because only the calls that really happen have any. */
    private static LessonText describe(String method, String object) {
        return new SentenceBuilder().code(method).plain(" on ").code(object).build();
    }
}
