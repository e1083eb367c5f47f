package patternkeep.view.lens.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import patternkeep.lens.trace.TraceCursor;
import patternkeep.lens.trace.TraceStep;
import patternkeep.lens.trace.TracedCall;
import patternkeep.lens.trace.TracedVariable;

/**
 * One value of a trace step, as the variables pane shows it.
 *
 * @param group such as "locals"; empty after the first of its group
 * @param changeNote such as "new" or "was 100"; empty if the value has not changed
 */
public record DisplayedVariable(String group, String name, String value, String changeNote) {
    private static final String RESULT = "result";
    private static final int MAX_OLD_VALUE_LENGTH = 10;

    /** Such as {@code absorbed = 6} or {@code returns 0}. */
    public String text() {
        return name + (group.equals(RESULT) ? " " : " = ") + value;
    }

    /** The result if the call is ending, then its arguments, its locals and the receiver's fields. */
    public static List<DisplayedVariable> at(TraceCursor cursor) {
        List<DisplayedVariable> all = new ArrayList<>();
        TracedCall call = cursor.call();
        if (cursor.step().kind() == TraceStep.Kind.RETURN) {
            all.add(new DisplayedVariable(RESULT, "returns", call.returned().orElse("nothing"), ""));
        } else if (cursor.step().kind() == TraceStep.Kind.THROW) {
            all.add(new DisplayedVariable(RESULT, "throws", call.thrown().orElse(""), ""));
        }
        all.addAll(group("args", TraceStep::arguments, cursor));
        all.addAll(group("locals", TraceStep::locals, cursor));
        all.addAll(group("fields", TraceStep::fields, cursor));
        return all;
    }

    private static List<DisplayedVariable> group(
            String title, Function<TraceStep, List<TracedVariable>> group, TraceCursor cursor) {
        List<DisplayedVariable> variables = new ArrayList<>();
        for (TracedVariable variable : group.apply(cursor.step())) {
            String changeNote = switch (variable.change()) {
                case SAME -> "";
                case NEW -> "new";
                case CHANGED ->
                    oldValue(variable, group, cursor).map(old -> "was " + old).orElse("changed");
            };
            variables.add(new DisplayedVariable(
                    variables.isEmpty() ? title : "", variable.name(), variable.value(), changeNote));
        }
        return variables;
    }

    private static Optional<String> oldValue(
            TracedVariable variable, Function<TraceStep, List<TracedVariable>> group, TraceCursor cursor) {
        return group.apply(cursor.backOver(TraceCursor.StepSize.LINE).step()).stream()
                .filter(old -> old.name().equals(variable.name()))
                .map(TracedVariable::value)
                .filter(old -> old.length() <= MAX_OLD_VALUE_LENGTH)
                .findFirst();
    }
}
