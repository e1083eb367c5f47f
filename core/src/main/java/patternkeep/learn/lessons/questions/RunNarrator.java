package patternkeep.learn.lessons.questions;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import patternkeep.learn.lessons.model.AskedQuestion;
import patternkeep.learn.lessons.model.CodeWalkthroughActivity;
import patternkeep.learn.lessons.model.CodeWalkthroughActivity.ResolvedStep;
import patternkeep.learn.lessons.model.LessonText;
import patternkeep.learn.lessons.model.SentenceBuilder;
import patternkeep.lens.LessonTracer;
import patternkeep.lens.trace.CallTrace;
import patternkeep.lens.trace.TraceCursor;
import patternkeep.lens.trace.TraceStep;
import patternkeep.lens.trace.TracedCall;
import patternkeep.lens.trace.TracedVariable;

/** Explains the run of a question in a few stops. If the author wrote none, it chooses them from the trace. */
public final class RunNarrator {
    static final int MAX_STOPS = 6;

    private RunNarrator() {}

    /** Returns no stops if the run has no traced call. */
    public static List<ResolvedStep> explain(AskedQuestion.Run run, LessonTracer tracer) {
        CallTrace trace =
                run.stop().map(TraceCursor::trace).orElseGet(() -> run.script().trace(tracer));
        if (!run.steps().isEmpty()) {
            return new CodeWalkthroughActivity(run.script(), run.steps()).resolve(trace);
        }
        if (trace.steps().isEmpty()) {
            return List.of();
        }
        List<Integer> positions =
                run.stop().map(RunNarrator::fromStopToNextCall).orElseGet(() -> mainEvents(trace));
        return spreadEvenly(positions).stream()
                .map(position -> new TraceCursor(trace, position))
                .map(cursor -> new ResolvedStep(cursor, describe(cursor)))
                .toList();
    }

    /** The stop, the next call, and every step between them. */
    private static List<Integer> fromStopToNextCall(TraceCursor stop) {
        return IntStream.rangeClosed(
                        stop.position(), NextCallActivity.atNextCall(stop).position())
                .boxed()
                .toList();
    }

    /** The first call of each method on each object, each change of a field, each exception, and the end. */
    private static List<Integer> mainEvents(CallTrace trace) {
        Set<List<Object>> called = new HashSet<>();
        List<Integer> positions = new ArrayList<>();
        for (int position = 0; position < trace.steps().size(); position++) {
            TraceCursor cursor = new TraceCursor(trace, position);
            TraceStep step = cursor.step();
            boolean firstCall = step.kind() == TraceStep.Kind.CALL
                    && called.add(
                            List.of(cursor.call().receiver(), cursor.call().method()));
            if (firstCall
                    || cursor.isAtEnd()
                    || step.kind() == TraceStep.Kind.THROW
                    || !changed(step.fields()).isEmpty()) {
                positions.add(position);
            }
        }
        return positions;
    }

    /** Keeps the first and the last. */
    private static List<Integer> spreadEvenly(List<Integer> positions) {
        if (positions.size() <= MAX_STOPS) {
            return positions;
        }
        return IntStream.range(0, MAX_STOPS)
                .mapToObj(stop -> positions.get(stop * (positions.size() - 1) / (MAX_STOPS - 1)))
                .toList();
    }

    /** A whole object, with all its fields in brackets, is too long for a sentence. The pane of variables shows it. */
    private static List<TracedVariable> changed(List<TracedVariable> variables) {
        return variables.stream()
                .filter(variable -> variable.change() != TracedVariable.Change.SAME
                        && !variable.value().contains("="))
                .toList();
    }

    /** A sentence about one step, made from its real values. */
    public static LessonText describe(TraceCursor cursor) {
        TracedCall call = cursor.call();
        TraceStep step = cursor.step();
        String object = call.receiver().label();
        SentenceBuilder text = new SentenceBuilder();
        if (step.kind() == TraceStep.Kind.CALL) {
            return text.code(call.caller().label())
                    .plain(" calls ")
                    .code(call.text())
                    .plain(" on ")
                    .code(object)
                    .plain(".")
                    .build();
        }
        Stream.concat(changed(step.fields()).stream(), changed(step.locals()).stream())
                .limit(2)
                .forEach(variable -> describe(variable, text));
        if (step.kind() == TraceStep.Kind.LINE) {
            return text.code(object)
                    .plain(" runs line " + step.line() + " next.")
                    .build();
        }
        text.code(call.text()).plain(" on ").code(object);
        if (call.thrown().isPresent()) {
            text.plain(" throws ").code(call.thrown().get());
        } else {
            text.plain(" returns");
            call.returned().ifPresent(value -> text.plain(" ").code(value));
            text.plain(" to ").code(call.caller().label());
        }
        return text.plain(".").build();
    }

    private static void describe(TracedVariable variable, SentenceBuilder text) {
        String before = variable.oldValue();
        text.code(variable.name());
        if (before == null) {
            text.plain(" is now ");
        } else {
            text.plain(" has changed from ").code(before).plain(" to ");
        }
        text.code(variable.value()).plain(". ");
    }
}
