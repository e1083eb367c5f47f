package patternkeep.lens.events;

import java.util.Optional;
import patternkeep.lens.instrument.MethodInfo;
import patternkeep.lens.instrument.RunningCall;
import patternkeep.lens.reflect.PatternRole;
import patternkeep.lens.reflect.ReflectedClass;
import patternkeep.rules.DesignPattern;

/**
 * What the scanner does about calls to one method. It is worked out once, since most calls come on every tick.
 *
 * @param pattern the pattern that the call brings into a happening. An object merely asked for something brings none:
 *     every pattern here works through a call whose receiver the caller cannot name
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
        /** The call is a step. */
        STEP,
        /** The call builds or copies a world, with the same methods that change one. Nothing in it happened. */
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
        Effect effect = switch (methodName) {
            case "Course.advance" -> Effect.STEP;
            case "World.spawn", "World.save", "Course.resume" -> Effect.BUILDING;
            default -> Effect.NONE;
        };
        boolean counts = owner.inherits(method.name()) || EventDescriberRegistry.isUnknownClass(owner, method);
        Optional<DesignPattern> pattern = owner.role().filter(part -> counts).map(PatternRole::pattern);
        return new MethodEventRule(
                methodName,
                EventDescriberRegistry.find(owner, method),
                pattern,
                effect,
                owner.name().equals("World"));
    }
}
