package patternkeep.learn.lessons.source;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import patternkeep.lens.trace.TracedCall;

/**
 * The calls that a lesson means by {@code Class.method}, in today's names.
 *
 * @param type the simple name of a class
 * @param method {@code *} for any method
 * @param replaced whether the code that the lesson named has moved or is gone, so that this is only its successor
 * @param renamedVariables today's names for each old name that changed; none if the variable is gone
 */
public record MethodCallMatcher(
        String type, String method, boolean replaced, Map<String, List<String>> renamedVariables) {
    static final String ANY_METHOD = "*";

    public boolean matches(TracedCall call) {
        // A successor may be a superclass, and the trace names only the object's own class.
        boolean sameClass =
                call.receiver().type().equals(type) || (replaced && call.file().endsWith("/" + type + ".java"));
        return sameClass && (method.equals(ANY_METHOD) || method.equals(call.method()));
    }

    public List<String> currentNamesOf(String variable) {
        return renamedVariables.getOrDefault(variable, List.of(variable));
    }

    /** Today's names of some variables, followed by their old names. */
    public Set<String> withOldNames(Set<String> variables) {
        Set<String> names = new LinkedHashSet<>(variables);
        renamedVariables.keySet().stream()
                .sorted()
                .filter(old -> !Collections.disjoint(currentNamesOf(old), variables))
                .forEach(names::add);
        return names;
    }

    /** Whether the variable may be missing because the code changed, and not because the lesson has a mistake. */
    public boolean mayHaveLost(String variable) {
        return replaced || renamedVariables.containsKey(variable);
    }
}
