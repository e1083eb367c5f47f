package patternkeep.learn.lessons.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.io.SpellChecker;
import patternkeep.lens.trace.CallTrace;
import patternkeep.lens.trace.TraceCursor;
import patternkeep.lens.trace.TraceStep;
import patternkeep.lens.trace.TracedCall;
import patternkeep.lens.trace.TracedVariable;
import patternkeep.script.lesson.SourceBlock;

/** The learner is led through the real calls of a sketch. */
public record Walkthrough(PageScript script, List<Step> steps) implements PageActivity {
    private static final String RETURNS = "returns";
    private static final Pattern BRACES = Pattern.compile("\\{([^{}]*)}");

    /**
     * A place to stop at, named so that it survives edits to the source.
     *
     * @param moment empty for the call itself, {@code returns} for its end, or else a variable that has just been set
     */
    public record Step(FilePosition place, String type, String method, String moment, LessonText text) {}

    /** A landmark as it was found in a trace, with that moment's values in its text. */
    public record ResolvedStep(TraceCursor cursor, LessonText text) {}

    /** Each landmark is the first of its kind after the one before. */
    public List<ResolvedStep> resolve(CallTrace trace) {
        List<ResolvedStep> resolved = new ArrayList<>();
        int from = 0;
        for (Step step : steps) {
            TraceCursor cursor = IntStream.range(from, trace.steps().size())
                    .mapToObj(position -> new TraceCursor(trace, position))
                    .filter(place -> isAt(step, place))
                    .findFirst()
                    .orElseThrow(() -> notFoundError(step, trace));
            resolved.add(new ResolvedStep(cursor, step.text().withValues(text -> fill(text, cursor))));
            from = cursor.position() + 1;
        }
        return resolved;
    }

    private static boolean isAt(Step step, TraceCursor cursor) {
        TracedCall call = cursor.call();
        if (!call.method().equals(step.method()) || !call.receiver().type().equals(step.type())) {
            return false;
        }
        TraceStep stop = cursor.step();
        return switch (step.moment()) {
            case "" -> stop.kind() == TraceStep.Kind.CALL;
            case RETURNS -> stop.kind() == TraceStep.Kind.RETURN || stop.kind() == TraceStep.Kind.THROW;
            default ->
                variables(stop)
                        .anyMatch(variable -> variable.name().equals(step.moment())
                                && variable.change() != TracedVariable.Change.SAME);
        };
    }

    private static BadInputException notFoundError(Step step, CallTrace trace) {
        String made = trace.calls().stream()
                .map(call -> call.receiver().type() + "." + call.method())
                .distinct()
                .collect(Collectors.joining(", "));
        return new BadInputException(
                step.place(),
                "the run does not come to this after the step before; its calls are: "
                        + (made.isEmpty() ? "none" : made));
    }

    private static Stream<TracedVariable> variables(TraceStep stop) {
        return Stream.of(stop.locals(), stop.arguments(), stop.fields()).flatMap(List::stream);
    }

    private static String fill(SourceBlock.Row text, TraceCursor cursor) {
        Map<String, String> values = new LinkedHashMap<>();
        variables(cursor.step()).forEach(variable -> values.putIfAbsent(variable.name(), variable.value()));
        cursor.call().returned().ifPresent(value -> values.putIfAbsent("returned", value));
        return BRACES.matcher(text.text()).replaceAll(found -> {
            String value = values.get(found.group(1));
            if (value == null) {
                throw text.error(SpellChecker.unknownWordMessage("variable", found.group(1), values.keySet()));
            }
            // In a sentence, Amount(value=5) is 5.
            return Matcher.quoteReplacement(value.replaceFirst("^\\w+\\(value=([^,]*)\\)$", "$1"));
        });
    }
}
