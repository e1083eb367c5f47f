package patternkeep.lens.events;

import static patternkeep.lens.reflect.ReflectedFieldName.CREATURE_IDENTITY;
import static patternkeep.lens.reflect.ReflectedFieldName.IDENTITY_ID;
import static patternkeep.lens.reflect.ReflectedFieldName.IDENTITY_KIND;
import static patternkeep.lens.reflect.ReflectedFieldName.ROSTER_CREATURES;
import static patternkeep.lens.reflect.ReflectedFieldName.WORLD_ROSTER;

import com.badlogic.ashley.core.Component;
import java.util.Optional;
import java.util.function.Predicate;
import patternkeep.lens.instrument.RunningCall;
import patternkeep.lens.reflect.PatternRole;
import patternkeep.lens.reflect.ReflectedMethodName;
import patternkeep.lens.reflect.ReflectedObject;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;

/** A running call and its world, with the queries that event describers need. */
record TracedCallContext(RunningCall call, ReflectedObject world) {
    ReflectedObject receiver() {
        return new ReflectedObject(call.receiver());
    }

    ReflectedObject argument(int index) {
        return new ReflectedObject(call.argument(index));
    }

    String method() {
        return call.method().name();
    }

    boolean isTo(ReflectedMethodName method) {
        return method.matches(call.receiverType(), method());
    }

    PatternRole role() {
        return call.receiverType().role().orElseThrow();
    }

    /** For a call whose first argument is a creature. */
    LensEventCreatureName creatureArgument() {
        return LensEventCreatureName.of(argument(0));
    }

    /** The nearest call to the method that is still on the stack. */
    Optional<TracedCallContext> enclosingCall(ReflectedMethodName method) {
        for (RunningCall outer = call.caller(); outer != null; outer = outer.caller()) {
            TracedCallContext context = new TracedCallContext(outer, world);
            if (context.isTo(method)) {
                return Optional.of(context);
            }
        }
        return Optional.empty();
    }

    /** The creature that holds the receiver, directly or in one of its components. */
    LensEventCreatureName owner() {
        return creature(creature -> holds(creature, 2));
    }

    LensEventCreatureName creature(long id) {
        return creature(
                creature -> creature.get(CREATURE_IDENTITY).get(IDENTITY_ID).asLong() == id);
    }

    /** For a call with no describer: the nearest creature on the stack, as an argument or as an owner. */
    LensEventCreatureName involvedCreature() {
        for (RunningCall outer = call; outer != null; outer = outer.caller()) {
            TracedCallContext context = new TracedCallContext(outer, world);
            // Only these calls are reported at both instrumentation levels, and both must agree.
            LensEventCreatureName found =
                    outer.method().isEventRelevant() ? context.argumentOrOwner() : LensEventCreatureName.NOBODY;
            if (!found.equals(LensEventCreatureName.NOBODY)) {
                return found;
            }
        }
        return LensEventCreatureName.NOBODY;
    }

    private LensEventCreatureName argumentOrOwner() {
        for (int i = 0; i < call.method().parameters().size(); i++) {
            if (argument(i).isInstanceOf(Creature.class)) {
                return LensEventCreatureName.of(argument(i));
            }
        }
        return owner();
    }

    LensEventCreatureName player() {
        return creature(creature ->
                creature.get(CREATURE_IDENTITY).get(IDENTITY_KIND).asWords().equals(CreatureKind.PLAYER.id()));
    }

    LensEventCreatureName creature(Predicate<ReflectedObject> wanted) {
        if (world.value() == null) {
            // The run has not called the world yet.
            return LensEventCreatureName.NOBODY;
        }
        return world.get(WORLD_ROSTER).get(ROSTER_CREATURES).items().stream()
                .filter(wanted)
                .findFirst()
                .map(LensEventCreatureName::of)
                .orElse(LensEventCreatureName.NOBODY);
    }

    private boolean holds(ReflectedObject holder, int depth) {
        for (ReflectedObject part : holder.fields().values()) {
            if (part.isSameAs(receiver())
                    || (depth > 1 && part.isInstanceOf(Component.class) && holds(part, depth - 1))) {
                return true;
            }
        }
        return false;
    }
}
