package patternkeep.lens.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import patternkeep.lens.instrument.MethodInfo;
import patternkeep.lens.instrument.MethodInfo.LocalVariable;
import patternkeep.lens.instrument.RunningCall;
import patternkeep.lens.reflect.LensValueFormatter;
import patternkeep.lens.reflect.ReflectedObject;

/** Collects the lines and variables of a call until it ends. */
final class TracedCallBuilder {
    private final RunningCall running;
    private final TracedCall begun;
    private final Map<Integer, @Nullable Object> slots = new HashMap<>();
    private final List<Integer> lines = new ArrayList<>();
    private List<LocalVariable> scope = List.of();
    private @Nullable TraceStep lastStep;

    /** {@code begun} is the call as it is known at its start: with no lines and no result. */
    TracedCallBuilder(RunningCall running, TracedCall begun) {
        this.running = running;
        this.begun = begun;
        List<LocalVariable> parameters = running.method().parameters();
        for (int i = 0; i < parameters.size(); i++) {
            slots.put(parameters.get(i).index(), running.argument(i));
        }
        running.method().lineStarts().stream().findFirst().ifPresent(first -> lines.add(first.line()));
    }

    RunningCall running() {
        return running;
    }

    TraceParticipant receiver() {
        return begun.receiver();
    }

    void store(int slot, @Nullable Object value) {
        slots.put(slot, value);
    }

    /** Returns whether this is a new line. The compiler may split one line into several line starts. */
    boolean moveToLine(MethodInfo.LineStart lineStart) {
        scope = lineStart.locals();
        return lineStart.line() != line() && lines.add(lineStart.line());
    }

    private int line() {
        return lines.isEmpty() ? 0 : lines.get(lines.size() - 1);
    }

    TraceStep createStep(int serial, TraceStep.Kind kind, boolean values) {
        if (!values) {
            return new TraceStep(serial, kind, begun.id(), line(), List.of(), List.of(), List.of());
        }
        List<TracedVariable> fields = new ArrayList<>();
        new ReflectedObject(running.receiver())
                .fields()
                .forEach((name, field) -> fields.add(variable(name, field.value(), TraceStep::fields)));
        List<TracedVariable> arguments = variables(running.method().parameters(), TraceStep::arguments);
        lastStep = new TraceStep(
                serial, kind, begun.id(), line(), List.copyOf(fields), arguments, variables(scope, TraceStep::locals));
        return lastStep;
    }

    private List<TracedVariable> variables(List<LocalVariable> named, Function<TraceStep, List<TracedVariable>> group) {
        return named.stream()
                .map(slot -> variable(slot.name(), valueIn(slot), group))
                .toList();
    }

    private @Nullable Object valueIn(LocalVariable slot) {
        Object value = slots.get(slot.index());
        if (!(value instanceof Integer number)) {
            return value;
        }
        return switch (slot.descriptor()) {
            case "Z" -> number != 0;
            case "C" -> (char) number.intValue();
            default -> value;
        };
    }

    private TracedVariable variable(
            String name, @Nullable Object value, Function<TraceStep, List<TracedVariable>> group) {
        String shown = LensValueFormatter.format(value);
        if (lastStep == null) {
            return new TracedVariable(name, shown, shown);
        }
        for (TracedVariable old : group.apply(lastStep)) {
            if (old.name().equals(name)) {
                return new TracedVariable(name, shown, old.value());
            }
        }
        return new TracedVariable(name, shown, null);
    }

    TracedCall end(Optional<String> returned, Optional<String> thrown) {
        return begun.ended(List.copyOf(lines), returned, thrown);
    }
}
