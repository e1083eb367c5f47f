package patternkeep.lens.events;

import static patternkeep.lens.events.EventDescriber.event;
import static patternkeep.lens.events.EventImportance.MAJOR;
import static patternkeep.lens.events.EventImportance.NOTABLE;
import static patternkeep.lens.reflect.ReflectedFieldName.RUNNER_WORLD;
import static patternkeep.lens.reflect.ReflectedFieldName.WORLD_TICK;
import static patternkeep.rules.DesignPattern.MEMENTO;
import static patternkeep.rules.DesignPattern.TEMPLATE_METHOD;

import patternkeep.lens.events.EventDescriber.AfterCall;
import patternkeep.lens.reflect.ReflectedMethodName;

/** Describes a win, a loss, a checkpoint and the return to a snapshot. */
final class LevelEventDescribers {
    private LevelEventDescribers() {}

    static AfterCall winOrLoss(TracedCallContext call) {
        return result -> {
            if (!result.asBoolean()) {
                return null;
            }
            LensEventCreatureName player = call.player();
            // After a loss, the lens should open on what caused it.
            return call.isTo(ReflectedMethodName.SCRIPT_IS_WON)
                    ? event(MAJOR, TEMPLATE_METHOD, player.subject() + " won the level", player)
                    : event(NOTABLE, TEMPLATE_METHOD, player.subject() + " lost the level", player);
        };
    }

    static AfterCall checkpoint(TracedCallContext call) {
        boolean atCheckpoint = call.enclosingCall(ReflectedMethodName.RUNNER_UPDATE_CHECKPOINTS)
                .isPresent();
        return snapshot -> atCheckpoint ? event(MAJOR, MEMENTO, "A checkpoint saved the world", call.player()) : null;
    }

    static AfterCall restore(TracedCallContext call) {
        return nothing -> {
            long tick = call.receiver().get(RUNNER_WORLD).get(WORLD_TICK).asLong();
            return event(MAJOR, MEMENTO, "The world went back to a snapshot of tick " + tick);
        };
    }
}
