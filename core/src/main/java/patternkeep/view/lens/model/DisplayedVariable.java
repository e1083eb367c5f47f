package patternkeep.view.lens.model;

import java.util.ArrayList;
import java.util.List;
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
        addGroup(all, "args", cursor.step().arguments());
        addGroup(all, "locals", cursor.step().locals());
        addGroup(all, "fields", cursor.step().fields());
        return all;
    }

    private static void addGroup(List<DisplayedVariable> all, String title, List<TracedVariable> variables) {
        String group = title;
        for (TracedVariable variable : variables) {
            all.add(new DisplayedVariable(group, variable.name(), variable.value(), noteOn(variable)));
            group = "";
        }
    }

    private static String noteOn(TracedVariable variable) {
        String old = String.valueOf(variable.oldValue());
        return switch (variable.change()) {
            case SAME -> "";
            case NEW -> "new";
            case CHANGED -> old.length() <= MAX_OLD_VALUE_LENGTH ? "was " + old : "changed";
        };
    }
}
