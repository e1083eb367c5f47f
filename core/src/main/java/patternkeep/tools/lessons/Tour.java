package patternkeep.tools.lessons;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import patternkeep.tools.console.Passage;
import patternkeep.tools.lens.trace.Call;
import patternkeep.tools.lens.trace.Cursor;
import patternkeep.tools.lens.trace.Stop;
import patternkeep.tools.lens.trace.Trace;
import patternkeep.tools.lens.trace.Variable;
import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Place;
import patternkeep.tools.text.Spelling;

/** The learner is led through the real calls of a sketch. */
public record Tour(Sketch sketch, List<Landmark> landmarks) implements Activity {
    private static final String RETURNS = "returns";
    private static final Pattern BRACES = Pattern.compile("\\{([^{}]*)}");

    /**
     * A place to stop at, named so that it survives edits to the source.
     *
     * @param moment empty for the call itself, {@code returns} for its end, or else a variable that has just been set
     */
    record Landmark(Place place, String type, String method, String moment, Prose text) {}

    /** A landmark as it was found in a trace, with that moment's values in its text. */
    public record Halt(Cursor cursor, Prose text) {}

    /** Each landmark is the first of its kind after the one before. */
    public List<Halt> follow(Trace trace) {
        List<Halt> halts = new ArrayList<>();
        int from = 0;
        for (Landmark landmark : landmarks) {
            Cursor cursor = IntStream.range(from, trace.stops().size())
                    .mapToObj(position -> new Cursor(trace, position))
                    .filter(place -> isAt(landmark, place))
                    .findFirst()
                    .orElseThrow(() -> missing(landmark, trace));
            halts.add(new Halt(cursor, landmark.text().filled(text -> fill(text, cursor))));
            from = cursor.position() + 1;
        }
        return halts;
    }

    private static boolean isAt(Landmark landmark, Cursor cursor) {
        Call call = cursor.call();
        if (!call.method().equals(landmark.method()) || !call.receiver().type().equals(landmark.type())) {
            return false;
        }
        Stop stop = cursor.stop();
        return switch (landmark.moment()) {
            case "" -> stop.sort() == Stop.Sort.CALL;
            case RETURNS -> stop.sort() == Stop.Sort.RETURN || stop.sort() == Stop.Sort.THROW;
            default ->
                variables(stop)
                        .anyMatch(variable ->
                                variable.name().equals(landmark.moment()) && variable.news() != Variable.News.SAME);
        };
    }

    private static BadInput missing(Landmark landmark, Trace trace) {
        String made = trace.calls().stream()
                .map(call -> call.receiver().type() + "." + call.method())
                .distinct()
                .collect(Collectors.joining(", "));
        return new BadInput(
                landmark.place(),
                "the run does not come to this after the step before; its calls are: "
                        + (made.isEmpty() ? "none" : made));
    }

    private static Stream<Variable> variables(Stop stop) {
        return Stream.of(stop.locals(), stop.arguments(), stop.fields()).flatMap(List::stream);
    }

    private static String fill(Passage.Row text, Cursor cursor) {
        Map<String, String> values = new LinkedHashMap<>();
        variables(cursor.stop()).forEach(variable -> values.putIfAbsent(variable.name(), variable.value()));
        cursor.call().returned().ifPresent(value -> values.putIfAbsent("returned", value));
        return BRACES.matcher(text.text()).replaceAll(found -> {
            String value = values.get(found.group(1));
            if (value == null) {
                throw text.fault(Spelling.unknown("variable", found.group(1), values.keySet()));
            }
            // In a sentence, Amount(value=5) is 5.
            return Matcher.quoteReplacement(value.replaceFirst("^\\w+\\(value=([^,]*)\\)$", "$1"));
        });
    }
}
