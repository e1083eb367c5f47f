package patternkeep.tools.lens.marks;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import patternkeep.rules.creatures.Kind;
import patternkeep.tools.lens.probe.Visit;
import patternkeep.tools.lens.values.Peek;

/** A call as a narrator sees it, and the world that it runs in. */
record Scene(Visit call, Peek world) {
    Peek self() {
        return new Peek(call.receiver());
    }

    Peek argument(int index) {
        return new Peek(index < call.site().parameters().size() ? call.argument(index) : null);
    }

    String method() {
        return call.site().method();
    }

    /** The nearest call to such a method that led to this one. */
    Optional<Scene> within(String type, String method) {
        for (Visit outer = call.caller(); outer != null; outer = outer.caller()) {
            if (outer.site().method().equals(method) && new Peek(outer.receiver()).is(type)) {
                return Optional.of(new Scene(outer, world));
            }
        }
        return Optional.empty();
    }

    /** The creature that holds the receiver, itself or in one of its components. */
    Who owner() {
        return creature(creature -> holds(creature, 2));
    }

    Who creature(long id) {
        return creature(creature -> creature.get("identity").get("id").whole() == id);
    }

    /** For a call that no narrator knows: the nearest creature on the stack, as an argument or as an owner. */
    Who involved() {
        for (Visit outer = call; outer != null; outer = outer.caller()) {
            Scene scene = new Scene(outer, world);
            // Only notable calls are heard at both levels of detail.
            Who found = outer.site().notable() ? scene.named() : Who.NOBODY;
            if (!found.equals(Who.NOBODY)) {
                return found;
            }
        }
        return Who.NOBODY;
    }

    private Who named() {
        for (int i = 0; i < call.site().parameters().size(); i++) {
            if (argument(i).is("Creature")) {
                return Who.of(argument(i));
            }
        }
        return owner();
    }

    Who player() {
        return creature(creature -> creature.get("identity").get("kind").words().equals(Kind.PLAYER.id()));
    }

    Who creature(Predicate<Peek> wanted) {
        List<Peek> all = world.get("roster").get("creatures").items();
        return all.stream().filter(wanted).findFirst().map(Who::of).orElse(Who.NOBODY);
    }

    private boolean holds(Peek holder, int depth) {
        for (Peek part : holder.fields().values()) {
            if (part.sameAs(self()) || (depth > 1 && part.is("Component") && holds(part, depth - 1))) {
                return true;
            }
        }
        return false;
    }
}
