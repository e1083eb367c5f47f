package patternkeep.lens.events;

import static patternkeep.lens.events.EventImportance.IDLE;
import static patternkeep.lens.events.EventImportance.MAJOR;
import static patternkeep.lens.events.EventImportance.MINOR;
import static patternkeep.lens.events.EventImportance.NOTABLE;
import static patternkeep.rules.DesignPattern.OBSERVER;
import static patternkeep.rules.DesignPattern.STATE;
import static patternkeep.rules.DesignPattern.STRATEGY;
import static patternkeep.rules.DesignPattern.VISITOR;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import patternkeep.lens.events.EventDescriber.AfterCall;
import patternkeep.lens.reflect.ReflectedObject;

/** The narrators of what a creature is told, decides, does and gains. */
final class CreatureEventDescribers {
    private CreatureEventDescribers() {}

    static AfterCall command(CallContext call) {
        return nothing -> {
            ReflectedObject command = call.receiver();
            CreatureDisplayName receiver = CreatureDisplayName.of(call.argument(0));
            StringJoiner details = new StringJoiner(", ", " (", ")").setEmptyValue("");
            command.fields().forEach((name, field) -> {
                if (!name.equals("held")) {
                    details.add(field.value() instanceof Number ? name + " " + field.asLong() : field.asWords());
                } else if (!field.asBoolean()) {
                    details.add("released");
                }
            });
            // A mouse sends its aim on nearly every tick.
            EventImportance importance = command.isInstanceOf("AimAt") ? IDLE : MINOR;
            String text = receiver.subject() + " got an order: " + command.asWords() + details;
            return EventDescription.of(
                    importance, EventDescriberRegistry.roleOf(call).pattern(), text, receiver);
        };
    }

    static AfterCall stanceChange(CallContext call) {
        ReflectedObject before = call.receiver().get("stance");
        return nothing -> {
            ReflectedObject after = call.receiver().get("stance");
            if (after.isSameAs(before) || after.asWords().equals(before.asWords())) {
                return Optional.empty();
            }
            CreatureDisplayName creature = call.owner();
            String text = creature.subject() + " went from " + before.asWords() + " to " + after.asWords();
            return EventDescription.of(NOTABLE, STATE, text, creature);
        };
    }

    static AfterCall enemyDecision(CallContext call) {
        ReflectedObject brain = call.receiver();
        ReflectedObject before = brain.get("tactic");
        boolean wasWindingUp = brain.get("swing").get("windUpTicks").asLong() > 0;
        return nothing -> {
            ReflectedObject after = brain.get("tactic");
            if (!after.isSameAs(before)) {
                CreatureDisplayName enemy = CreatureDisplayName.of(call.argument(0));
                String text = enemy.subject() + " switched from " + before.asWords() + " to " + after.asWords();
                return EventDescription.of(MAJOR, STRATEGY, text, enemy);
            }
            if (!wasWindingUp && brain.get("swing").get("windUpTicks").asLong() > 0) {
                CreatureDisplayName enemy = CreatureDisplayName.of(call.argument(0));
                return EventDescription.of(
                        MINOR, STRATEGY, enemy.subject() + " (" + after.asWords() + ") chose to attack", enemy);
            }
            return Optional.empty();
        };
    }

    static AfterCall movement(CallContext call) {
        if (!call.argument(0).isInstanceOf("Moved")) {
            return nothing -> Optional.empty();
        }
        List<ReflectedObject> waiting = new ArrayList<>();
        for (ReflectedObject seat : call.receiver().get("seats").items()) {
            if (!seat.get("observer").get("fired").asBoolean()) {
                waiting.add(seat.get("observer"));
            }
        }
        return nothing -> {
            waiting.removeIf(observer -> !observer.get("fired").asBoolean());
            CreatureDisplayName mover = call.creature(creature ->
                    creature.get("figure").get("watchers").get("movement").isSameAs(call.receiver()));
            if (waiting.isEmpty()) {
                return EventDescription.of(IDLE, OBSERVER, mover.subject() + " moved; no observer fired", mover);
            }
            String fired = waiting.stream().map(ReflectedObject::asWords).collect(Collectors.joining(" and the "));
            return EventDescription.of(MAJOR, OBSERVER, mover.subject() + " moved, and the " + fired + " fired", mover);
        };
    }

    static AfterCall upgrade(CallContext call) {
        return nothing -> {
            CreatureDisplayName creature = call.owner();
            String text = creature.subject() + " reached level "
                    + call.receiver().get("level").asLong();
            return EventDescription.of(MAJOR, VISITOR, text, creature);
        };
    }

    static AfterCall equip(CallContext call) {
        return nothing -> {
            CreatureDisplayName creature = call.owner();
            return EventDescription.of(
                    NOTABLE,
                    VISITOR,
                    creature.subject() + " took the " + call.argument(0).asWords(),
                    creature);
        };
    }
}
