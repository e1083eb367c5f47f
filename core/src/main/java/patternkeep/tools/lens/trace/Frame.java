package patternkeep.tools.lens.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import patternkeep.tools.lens.probe.Site;
import patternkeep.tools.lens.probe.Visit;
import patternkeep.tools.lens.values.Looks;
import patternkeep.tools.lens.values.Peek;

/** A call that is being recorded. */
final class Frame {
    private final Visit visit;
    private final Call begun;
    private final Map<Integer, @Nullable Object> slots = new HashMap<>();
    private final List<Integer> lines = new ArrayList<>();
    private List<Site.Slot> scope = List.of();
    private @Nullable Stop last;

    /** The call as it is known at its start: with no lines and no end. */
    Frame(Visit visit, Call begun) {
        this.visit = visit;
        this.begun = begun;
        List<Site.Slot> parameters = visit.site().parameters();
        for (int i = 0; i < parameters.size(); i++) {
            slots.put(parameters.get(i).index(), visit.argument(i));
        }
        visit.site().points().stream().findFirst().ifPresent(first -> lines.add(first.line()));
    }

    Visit visit() {
        return visit;
    }

    Participant receiver() {
        return begun.receiver();
    }

    void store(int slot, @Nullable Object value) {
        slots.put(slot, value);
    }

    /** Whether it is another line: the compiler splits one line into several points. */
    boolean reach(Site.Point point) {
        scope = point.locals();
        return point.line() != line() && lines.add(point.line());
    }

    private int line() {
        return lines.isEmpty() ? 0 : lines.get(lines.size() - 1);
    }

    Stop stop(int serial, Stop.Sort sort, boolean values) {
        if (!values) {
            return new Stop(serial, sort, begun.id(), line(), List.of(), List.of(), List.of());
        }
        List<Variable> fields = new ArrayList<>();
        new Peek(visit.receiver())
                .fields()
                .forEach((name, field) -> fields.add(variable(name, field.value(), Stop::fields)));
        List<Variable> arguments = variables(visit.site().parameters(), Stop::arguments);
        last = new Stop(
                serial, sort, begun.id(), line(), List.copyOf(fields), arguments, variables(scope, Stop::locals));
        return last;
    }

    private List<Variable> variables(List<Site.Slot> named, Function<Stop, List<Variable>> group) {
        return named.stream()
                .map(slot -> variable(slot.name(), valueIn(slot), group))
                .toList();
    }

    private @Nullable Object valueIn(Site.Slot slot) {
        Object value = slots.get(slot.index());
        if (!(value instanceof Integer whole)) {
            return value;
        }
        return switch (slot.descriptor()) {
            case "Z" -> whole != 0;
            case "C" -> (char) whole.intValue();
            default -> value;
        };
    }

    private Variable variable(String name, @Nullable Object value, Function<Stop, List<Variable>> group) {
        String shown = Looks.value(value);
        if (last == null) {
            return new Variable(name, shown, Variable.News.SAME);
        }
        for (Variable before : group.apply(last)) {
            if (before.name().equals(name)) {
                return new Variable(
                        name, shown, before.value().equals(shown) ? Variable.News.SAME : Variable.News.CHANGED);
            }
        }
        return new Variable(name, shown, Variable.News.NEW);
    }

    Call end(Optional<String> returned, Optional<String> thrown) {
        return new Call(
                begun.id(),
                begun.depth(),
                begun.caller(),
                begun.receiver(),
                begun.method(),
                begun.arguments(),
                returned,
                thrown,
                begun.file(),
                List.copyOf(lines),
                begun.plumbing(),
                begun.caption());
    }
}
