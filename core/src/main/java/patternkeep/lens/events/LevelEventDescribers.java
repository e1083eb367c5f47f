package patternkeep.lens.events;

import static patternkeep.lens.events.EventImportance.MAJOR;
import static patternkeep.lens.events.EventImportance.NOTABLE;
import static patternkeep.lens.reflect.ReflectedFieldName.RUNNER_WORLD;
import static patternkeep.lens.reflect.ReflectedFieldName.WORLD_TICK;
import static patternkeep.rules.DesignPattern.MEMENTO;
import static patternkeep.rules.DesignPattern.TEMPLATE_METHOD;

import java.util.Optional;
import patternkeep.lens.events.EventDescriber.AfterCall;
import patternkeep.lens.reflect.ReflectedMethodName;

/** Describes a win, a loss, a checkpoint and the return to a snapshot. */
final class LevelEventDescribers {
    private LevelEventDescribers() {}

    static AfterCall winOrLoss(CallContext call) {
        return result -> {
            if (!result.asBoolean()) {
                return Optional.empty();
            }
            CreatureDisplayName player = call.player();
            // After a loss, the lens should open on what caused it.
            return call.isTo(ReflectedMethodName.SCRIPT_IS_WON)
                    ? EventDescription.of(MAJOR, TEMPLATE_METHOD, player.subject() + " won the level", player)
                    : EventDescription.of(NOTABLE, TEMPLATE_METHOD, player.subject() + " lost the level", player);
        };
    }

    static AfterCall checkpoint(CallContext call) {
        return snapshot -> call.enclosingCall(ReflectedMethodName.RUNNER_UPDATE_CHECKPOINTS)
                        .isPresent()
                ? EventDescription.of(MAJOR, MEMENTO, "A checkpoint saved the world", call.player())
                : Optional.empty();
    }

    static AfterCall restore(CallContext call) {
        return nothing -> {
            long tick = call.receiver().get(RUNNER_WORLD).get(WORLD_TICK).asLong();
            return EventDescription.of(MAJOR, MEMENTO, "The world went back to a snapshot of tick " + tick);
        };
    }
}
