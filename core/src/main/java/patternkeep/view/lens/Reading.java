package patternkeep.view.lens;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import patternkeep.tools.lens.trace.Call;
import patternkeep.tools.lens.trace.Cursor;
import patternkeep.tools.lens.trace.Stop;
import patternkeep.tools.lens.trace.Variable;

/**
 * One value at a stop.
 *
 * @param group such as "locals"; empty after the first of its group
 * @param news such as "new" or "was 100"; empty if it is as it was
 */
record Reading(String group, String name, String value, String news) {
    private static final String RESULT = "result";
    private static final int LONGEST_OLD_VALUE = 10;

    /** Such as {@code kept = 6} or {@code returns 0}. */
    String text() {
        return name + (group.equals(RESULT) ? " " : " = ") + value;
    }

    /** The result if the call is ending, then its arguments, its locals and the receiver's fields. */
    static List<Reading> at(Cursor cursor) {
        List<Reading> all = new ArrayList<>();
        Call call = cursor.call();
        if (cursor.stop().sort() == Stop.Sort.RETURN) {
            all.add(new Reading(RESULT, "returns", call.returned().orElse("nothing"), ""));
        } else if (cursor.stop().sort() == Stop.Sort.THROW) {
            all.add(new Reading(RESULT, "throws", call.thrown().orElse(""), ""));
        }
        all.addAll(group("args", Stop::arguments, cursor));
        all.addAll(group("locals", Stop::locals, cursor));
        all.addAll(group("fields", Stop::fields, cursor));
        return all;
    }

    private static List<Reading> group(String title, Function<Stop, List<Variable>> group, Cursor cursor) {
        List<Reading> readings = new ArrayList<>();
        for (Variable variable : group.apply(cursor.stop())) {
            String news = switch (variable.news()) {
                case SAME -> "";
                case NEW -> "new";
                case CHANGED ->
                    oldValue(variable, group, cursor).map(old -> "was " + old).orElse("changed");
            };
            readings.add(new Reading(readings.isEmpty() ? title : "", variable.name(), variable.value(), news));
        }
        return readings;
    }

    private static Optional<String> oldValue(Variable variable, Function<Stop, List<Variable>> group, Cursor cursor) {
        return group.apply(cursor.backOver(Cursor.Stride.LINE).stop()).stream()
                .filter(old -> old.name().equals(variable.name()))
                .map(Variable::value)
                .filter(old -> old.length() <= LONGEST_OLD_VALUE)
                .findFirst();
    }
}
