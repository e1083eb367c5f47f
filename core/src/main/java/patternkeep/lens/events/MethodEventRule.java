package patternkeep.lens.events;

import java.util.Optional;
import java.util.stream.Stream;
import patternkeep.lens.instrument.MethodInfo;
import patternkeep.lens.instrument.RunningCall;
import patternkeep.lens.reflect.PatternRole;
import patternkeep.lens.reflect.ReflectedClass;
import patternkeep.lens.reflect.ReflectedMethodName;
import patternkeep.rules.DesignPattern;
import patternkeep.rules.world.World;

/**
 * How the event detector treats calls to one method. It is cached, because most methods run on every tick.
 *
 * @param pattern the pattern that the call adds to an event. Only a polymorphic call adds one, because every pattern
 *     here works through such calls
 */
record MethodEventRule(
        String methodName,
        Optional<EventDescriber> describer,
        Optional<DesignPattern> pattern,
        Effect effect,
        boolean onWorld) {
    static final MethodEventRule NONE = new MethodEventRule("", Optional.empty(), Optional.empty(), Effect.NONE, false);

    enum Effect {
        NONE,
        /** The call runs one step of the game. */
        STEP,
        /** The call builds or copies a world. The calls inside it are not events. */
        BUILDING
    }

    static MethodEventRule of(RunningCall call) {
        MethodInfo method = call.method();
        Object receiver = call.receiver();
        if (receiver == null || !method.isEventRelevant()) {
            return NONE;
        }
        ReflectedClass owner = ReflectedClass.of(receiver.getClass()).supertype(method.owner());
        String methodName = owner.name() + "." + method.name();

        boolean counts = owner.inherits(method.name()) || EventDescriberRegistry.isUnknownClass(owner, method);
        Optional<DesignPattern> pattern = owner.role().filter(role -> counts).map(PatternRole::pattern);
        return new MethodEventRule(
                methodName,
                EventDescriberRegistry.find(owner, method),
                pattern,
                effectOf(owner, method.name()),
                owner.isSubtypeOf(World.class));
    }

    private static Effect effectOf(ReflectedClass owner, String method) {
        if (ReflectedMethodName.RUNNER_ADVANCE.matches(owner, method)) {
            return Effect.STEP;
        }
        boolean builds = Stream.of(
                        ReflectedMethodName.WORLD_SPAWN,
                        ReflectedMethodName.WORLD_SAVE,
                        ReflectedMethodName.RUNNER_RESUME)
                .anyMatch(builder -> builder.matches(owner, method));
        return builds ? Effect.BUILDING : Effect.NONE;
    }
}
