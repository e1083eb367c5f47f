package patternkeep.lens.trace;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import patternkeep.lens.instrument.RunningCall;
import patternkeep.lens.reflect.ReflectedClass;
import patternkeep.lens.reflect.ValueFormatter;

/** Gives each object in a trace one participant, so that it has one column in the diagram. */
final class TraceParticipantRegistry {
    private final IdentityHashMap<Object, TraceParticipant> objects = new IdentityHashMap<>();
    private final Map<String, TraceParticipant> others = new HashMap<>();

    TraceParticipant receiverOf(RunningCall call) {
        Object receiver = call.receiver();
        if (receiver == null) {
            String owner = call.method().owner();
            return named(owner.substring(Math.max(owner.lastIndexOf('.'), owner.lastIndexOf('$')) + 1));
        }
        ReflectedClass type = ReflectedClass.of(receiver.getClass());
        return objects.computeIfAbsent(
                receiver,
                object -> new TraceParticipant(size(), ValueFormatter.label(object), type.name(), type.role()));
    }

    /** For a class, or for a caller outside the rules. */
    TraceParticipant named(String name) {
        return others.computeIfAbsent(name, key -> new TraceParticipant(size(), name, name, Optional.empty()));
    }

    private int size() {
        return objects.size() + others.size();
    }
}
