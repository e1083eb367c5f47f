package patternkeep.lens.events;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import patternkeep.lens.reflect.ReflectedObject;
import patternkeep.rules.DesignPattern;

/** Describes one kind of event by comparing the state before a call with the state after it. */
interface EventDescriber {
    /** Runs when the call begins, often on every tick. It should only read the values that it will compare. */
    AfterCall beforeCall(TracedCallContext call);

    interface AfterCall {
        /** Null if nothing happened. */
        @Nullable
        Description describe(ReflectedObject result);
    }

    record Description(EventImportance importance, DesignPattern pattern, String text, List<Integer> creatureIds) {}

    static Description event(
            EventImportance importance, DesignPattern pattern, String text, LensEventCreatureName... creatures) {
        List<Integer> ids = Stream.of(creatures)
                .filter(creature -> !creature.equals(LensEventCreatureName.NOBODY))
                .map(LensEventCreatureName::id)
                .toList();
        return new Description(importance, pattern, text, ids);
    }
}
