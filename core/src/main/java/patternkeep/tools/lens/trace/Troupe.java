package patternkeep.tools.lens.trace;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import patternkeep.tools.lens.probe.Visit;
import patternkeep.tools.lens.values.Looks;
import patternkeep.tools.lens.values.Shape;

/** Gives each object in a trace one participant. */
final class Troupe {
    private final IdentityHashMap<Object, Participant> objects = new IdentityHashMap<>();
    private final Map<String, Participant> others = new HashMap<>();

    Participant receiverOf(Visit call) {
        Object receiver = call.receiver();
        if (receiver == null) {
            String owner = call.site().owner();
            return named(owner.substring(Math.max(owner.lastIndexOf('.'), owner.lastIndexOf('$')) + 1));
        }
        Shape shape = Shape.of(receiver.getClass());
        return objects.computeIfAbsent(
                receiver, object -> new Participant(size(), Looks.label(object), shape.name(), shape.part()));
    }

    /** A class, or someone outside the rules. */
    Participant named(String name) {
        return others.computeIfAbsent(name, key -> new Participant(size(), name, name, Optional.empty()));
    }

    private int size() {
        return objects.size() + others.size();
    }
}
