package patternkeep.learn.lessons.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.io.SpellChecker;
import patternkeep.learn.lessons.source.MethodCallMatcher;
import patternkeep.lens.trace.CallTrace;
import patternkeep.lens.trace.TraceCursor;
import patternkeep.lens.trace.TraceStep;
import patternkeep.lens.trace.TracedVariable;
import patternkeep.script.lesson.ScriptSourceLines;

/** An activity: the learner follows the real calls of a script, and reads a text at each step. */
public record CodeWalkthroughActivity(PageScript script, List<Step> steps) implements PageActivity {
    private static final String RETURNS = "returns";
    private static final String RETURNED = "returned";
    private static final String LOST_VARIABLE = "(no longer in the code)";
    private static final Pattern BRACES = Pattern.compile("\\{([^{}]*)}");

    /**
     * A place to stop at. It is given by names and not by a line number, so that it survives edits to the source.
     *
     * @param calls any of these will do
     * @param stopAt empty for the start of the call, {@code returns} for its end, or a variable that has just been set
     */
    public record Step(FilePosition position, List<MethodCallMatcher> calls, String stopAt, LessonText text) {}

    /** A step as it was found in a trace, with the values at that point filled into its text. */
    public record ResolvedStep(TraceCursor cursor, LessonText text) {}

    private record Match(TraceCursor cursor, MethodCallMatcher call) {}

    /** Each step is the first match after the step before it. */
    public List<ResolvedStep> resolve(CallTrace trace) {
        List<ResolvedStep> resolved = new ArrayList<>();
        int from = 0;
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            Match match = isReplaced(step)
                    ? findSuccessor(i, trace, from)
                    : find(step, trace, from).orElseThrow(() -> notFoundError(step, trace));
            resolved.add(new ResolvedStep(match.cursor(), step.text().withValues(text -> fill(text, match))));
            from = isAt(step, match) ? match.cursor().position() + 1 : from;
        }
        return resolved;
    }

    private static boolean isReplaced(Step step) {
        return step.calls().stream().anyMatch(MethodCallMatcher::replaced);
    }

    /**
     * For a step of an old lesson whose code has moved or is gone. If its successor does not run before the next
     * unchanged step, the text is shown where the step before stopped.
     */
    private Match findSuccessor(int index, CallTrace trace, int from) {
        Step step = steps.get(index);
        if (trace.steps().isEmpty()) {
            throw notFoundError(step, trace);
        }
        int limit = steps.stream()
                .skip(index)
                .filter(later -> !isReplaced(later))
                .findFirst()
                .flatMap(later -> find(later, trace, from))
                .map(match -> match.cursor().position())
                .orElse(trace.steps().size());
        MethodCallMatcher successor = step.calls().stream()
                .filter(MethodCallMatcher::replaced)
                .findFirst()
                .orElseThrow();
        return find(step, trace, from)
                .filter(match -> match.cursor().position() < limit)
                .orElse(new Match(new TraceCursor(trace, Math.max(0, from - 1)), successor));
    }

    private static Optional<Match> find(Step step, CallTrace trace, int from) {
        return IntStream.range(from, trace.steps().size())
                .mapToObj(position -> new TraceCursor(trace, position))
                .flatMap(cursor -> step.calls().stream().map(call -> new Match(cursor, call)))
                .filter(match -> isAt(step, match))
                .findFirst();
    }

    private static boolean isAt(Step step, Match match) {
        if (!match.call().matches(match.cursor().call())) {
            return false;
        }
        TraceStep point = match.cursor().step();
        if (step.stopAt().isEmpty()) {
            return point.kind() == TraceStep.Kind.CALL;
        }
        boolean atEnd = point.kind() == TraceStep.Kind.RETURN || point.kind() == TraceStep.Kind.THROW;
        if (step.stopAt().equals(RETURNS)) {
            return atEnd;
        }
        List<String> names = match.call().currentNamesOf(step.stopAt());
        boolean justSet = variables(point)
                .anyMatch(each -> names.contains(each.name()) && each.change() != TracedVariable.Change.SAME);
        // Without its variable, the step stops at the end of the call.
        boolean variableIsGone =
                names.isEmpty() || names.contains(RETURNED) || match.call().replaced();
        return justSet || (atEnd && variableIsGone);
    }

    private static BadInputException notFoundError(Step step, CallTrace trace) {
        String calls = trace.calls().stream()
                .map(call -> call.receiver().type() + "." + call.method())
                .distinct()
                .collect(Collectors.joining(", "));
        return new BadInputException(
                step.position(),
                "the run does not come to this after the step before; its calls are: "
                        + (calls.isEmpty() ? "none" : calls));
    }

    private static Stream<TracedVariable> variables(TraceStep point) {
        return Stream.of(point.locals(), point.arguments(), point.fields()).flatMap(List::stream);
    }

    private static String fill(ScriptSourceLines.Row text, Match match) {
        TraceCursor cursor = match.cursor();
        MethodCallMatcher call = match.call();
        Map<String, String> values = new LinkedHashMap<>();
        variables(cursor.step()).forEach(variable -> values.putIfAbsent(variable.name(), variable.value()));
        cursor.call().returned().ifPresent(value -> values.putIfAbsent(RETURNED, value));
        return BRACES.matcher(text.text()).replaceAll(found -> {
            String name = found.group(1);
            Optional<String> value = call.currentNamesOf(name).stream()
                    .flatMap(current -> Stream.ofNullable(values.get(current)))
                    .findFirst();
            if (value.isEmpty() && !call.mayHaveLost(name)) {
                throw text.error(SpellChecker.unknownWordMessage("variable", name, call.withOldNames(values.keySet())));
            }
            // A sentence shows NumberValue(value=5) as 5.
            return Matcher.quoteReplacement(
                    value.orElse(LOST_VARIABLE).replaceFirst("^\\w+\\(value=([^,]*)\\)$", "$1"));
        });
    }
}
