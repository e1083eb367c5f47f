package patternkeep.lens.events;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import patternkeep.lens.instrument.RunningCall;
import patternkeep.lens.reflect.ReflectedObject;
import patternkeep.rules.creatures.CreatureKind;

/** A call as a narrator sees it, and the world that it runs in. */
record CallContext(RunningCall call, ReflectedObject world) {
    ReflectedObject receiver() {
        return new ReflectedObject(call.receiver());
    }

    ReflectedObject argument(int index) {
        return new ReflectedObject(index < call.method().parameters().size() ? call.argument(index) : null);
    }

    String method() {
        return call.method().name();
    }

    /** The nearest call to such a method that led to this one. */
    Optional<CallContext> enclosingCall(String type, String method) {
        for (RunningCall outer = call.caller(); outer != null; outer = outer.caller()) {
            if (outer.method().name().equals(method) && new ReflectedObject(outer.receiver()).isInstanceOf(type)) {
                return Optional.of(new CallContext(outer, world));
            }
        }
        return Optional.empty();
    }

    /** The creature that holds the receiver, itself or in one of its components. */
    CreatureDisplayName owner() {
        return creature(creature -> holds(creature, 2));
    }

    CreatureDisplayName creature(long id) {
        return creature(creature -> creature.get("identity").get("id").asLong() == id);
    }

    /** For a call that no narrator knows: the nearest creature on the stack, as an argument or as an owner. */
    CreatureDisplayName involvedCreature() {
        for (RunningCall outer = call; outer != null; outer = outer.caller()) {
            CallContext context = new CallContext(outer, world);
            // Only notable calls are heard at both levels of detail.
            CreatureDisplayName found =
                    outer.method().isEventRelevant() ? context.argumentOrOwner() : CreatureDisplayName.NOBODY;
            if (!found.equals(CreatureDisplayName.NOBODY)) {
                return found;
            }
        }
        return CreatureDisplayName.NOBODY;
    }

    private CreatureDisplayName argumentOrOwner() {
        for (int i = 0; i < call.method().parameters().size(); i++) {
            if (argument(i).isInstanceOf("Creature")) {
                return CreatureDisplayName.of(argument(i));
            }
        }
        return owner();
    }

    CreatureDisplayName player() {
        return creature(
                creature -> creature.get("identity").get("kind").asWords().equals(CreatureKind.PLAYER.id()));
    }

    CreatureDisplayName creature(Predicate<ReflectedObject> wanted) {
        List<ReflectedObject> all = world.get("roster").get("creatures").items();
        return all.stream()
                .filter(wanted)
                .findFirst()
                .map(CreatureDisplayName::of)
                .orElse(CreatureDisplayName.NOBODY);
    }

    private boolean holds(ReflectedObject holder, int depth) {
        for (ReflectedObject part : holder.fields().values()) {
            if (part.isSameAs(receiver()) || (depth > 1 && part.isInstanceOf("Component") && holds(part, depth - 1))) {
                return true;
            }
        }
        return false;
    }
}
