package patternkeep.learn.lessons.questions;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import patternkeep.learn.lessons.model.AskedQuestion.Choice;
import patternkeep.learn.lessons.model.LessonText;
import patternkeep.learn.lessons.model.QuestionForm;
import patternkeep.learn.lessons.model.SentenceBuilder;
import patternkeep.learn.lessons.source.MethodCallMatcher;
import patternkeep.lens.trace.CallTrace;
import patternkeep.lens.trace.TraceParticipant;
import patternkeep.lens.trace.TracedCall;

/** Builds the answers of one form of a {@link NextCallActivity}, each with its reason. */
final class NextCallChoiceBuilder {
    private static final int MAX_CHOICES = 4;
    private static final LessonText NO_CALL = LessonText.of("No more calls");

    private final CallTrace trace;
    private final List<LessonText> callsMade;
    private final List<LessonText> laterCalls;
    private final Set<TraceParticipant> objects;
    private final List<LessonText> rightOnOtherRolls = new ArrayList<>();
    private final Map<LessonText, LessonText> authorsReasons = new LinkedHashMap<>();

    NextCallChoiceBuilder(CallTrace trace, List<TracedCall> callsAfterStop) {
        this.trace = trace;
        callsMade = trace.calls().stream()
                .map(NextCallChoiceBuilder::describe)
                .distinct()
                .toList();
        laterCalls =
                callsAfterStop.stream().map(NextCallChoiceBuilder::describe).toList();
        objects = new LinkedHashSet<>(trace.participants());
    }

    /** The right answer of another roll is always offered. Otherwise a learner could tell it by its being offered. */
    void addAnswerOf(QuestionForm otherForm, Optional<TracedCall> call) {
        String object = call.map(each -> each.receiver().label()).orElse("");
        // An object such as "Shield 20%" exists only in the runs that roll 20.
        boolean onlyInOtherRun = otherForm.values().values().stream().anyMatch(object::contains)
                && trace.participants().stream().noneMatch(each -> each.label().equals(object));
        if (!onlyInOtherRun) {
            rightOnOtherRolls.add(call.map(NextCallChoiceBuilder::describe).orElse(NO_CALL));
            call.ifPresent(each -> objects.add(each.receiver()));
        }
    }

    /** The reason applies to each object of the named class. If no run has such an object, the answer names the class. */
    void addWrongCall(List<MethodCallMatcher> calls, LessonText reason) {
        List<LessonText> texts = calls.stream()
                .flatMap(call -> objects.stream()
                        .filter(object -> object.type().equals(call.type()))
                        .map(object -> describe(call.method(), object.label())))
                .toList();
        if (texts.isEmpty()) {
            texts = List.of(
                    calls.isEmpty()
                            ? NO_CALL
                            : describe(calls.get(0).method(), calls.get(0).type()));
        }
        texts.forEach(text -> authorsReasons.putIfAbsent(text, reason));
    }

    /** The right answer comes first. The other calls of the trace fill the places that are left. */
    List<Choice> build(Random random) {
        LessonText right = laterCalls.isEmpty() ? NO_CALL : laterCalls.get(0);
        List<LessonText> others =
                Stream.concat(callsMade.stream(), Stream.of(NO_CALL)).toList();
        Set<LessonText> texts = new LinkedHashSet<>(List.of(right));
        for (Collection<LessonText> group : List.of(rightOnOtherRolls, authorsReasons.keySet(), others)) {
            List<LessonText> shuffled = new ArrayList<>(group);
            Collections.shuffle(shuffled, random);
            texts.addAll(shuffled);
        }
        return texts.stream()
                .limit(MAX_CHOICES)
                .map(text -> text.equals(right)
                        ? new Choice(text, true, LessonText.EMPTY)
                        : new Choice(
                                text, false, authorsReasons.getOrDefault(text, LessonText.of(reasonFromTrace(text)))))
                .toList();
    }

    private String reasonFromTrace(LessonText wrong) {
        if (wrong.equals(NO_CALL)) {
            return "The run makes another call.";
        } else if (laterCalls.contains(wrong)) {
            return "This call comes later. Another call begins before it.";
        }
        return callsMade.contains(wrong)
                ? "This call has begun already, and it is not made again."
                : "This call does not happen at all in this run.";
    }

    private static LessonText describe(TracedCall call) {
        return describe(call.method(), call.receiver().label());
    }

    /** Without the arguments, because only the calls that really happen have any. */
    private static LessonText describe(String method, String object) {
        return new SentenceBuilder().code(method).plain(" on ").code(object).build();
    }
}
