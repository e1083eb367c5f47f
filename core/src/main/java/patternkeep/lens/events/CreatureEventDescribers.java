package patternkeep.lens.events;

import static patternkeep.lens.events.EventDescriber.event;
import static patternkeep.lens.events.EventImportance.IDLE;
import static patternkeep.lens.events.EventImportance.MAJOR;
import static patternkeep.lens.events.EventImportance.MINOR;
import static patternkeep.lens.events.EventImportance.NOTABLE;
import static patternkeep.lens.reflect.ReflectedFieldName.ATTACK_TIMER_WIND_UP_TICKS;
import static patternkeep.lens.reflect.ReflectedFieldName.BRAIN_ATTACK_TIMER;
import static patternkeep.lens.reflect.ReflectedFieldName.BRAIN_BEHAVIOUR;
import static patternkeep.lens.reflect.ReflectedFieldName.BRAIN_OVERRIDES;
import static patternkeep.lens.reflect.ReflectedFieldName.BY_ID_ENTRIES;
import static patternkeep.lens.reflect.ReflectedFieldName.BY_ID_PARTICIPANT;
import static patternkeep.lens.reflect.ReflectedFieldName.COMMAND_HELD;
import static patternkeep.lens.reflect.ReflectedFieldName.CREATURE_MOVEMENT;
import static patternkeep.lens.reflect.ReflectedFieldName.FIGHTER_STANCE;
import static patternkeep.lens.reflect.ReflectedFieldName.MOVEMENT_OBSERVER_LIST;
import static patternkeep.lens.reflect.ReflectedFieldName.OBSERVER_FIRED;
import static patternkeep.lens.reflect.ReflectedFieldName.OBSERVER_LIST_SUBJECT;
import static patternkeep.lens.reflect.ReflectedFieldName.PROGRESS_LEVEL;
import static patternkeep.lens.reflect.ReflectedFieldName.SUBJECT_ENTRIES;
import static patternkeep.lens.reflect.ReflectedFieldName.SUBJECT_ENTRY_OBSERVER;
import static patternkeep.rules.DesignPattern.OBSERVER;
import static patternkeep.rules.DesignPattern.STATE;
import static patternkeep.rules.DesignPattern.STRATEGY;
import static patternkeep.rules.DesignPattern.VISITOR;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import patternkeep.lens.events.EventDescriber.AfterCall;
import patternkeep.lens.reflect.ReflectedObject;
import patternkeep.rules.commands.AimAtCommand;
import patternkeep.rules.effects.MoveEvent;

/** Describes a creature's commands, stances, decisions, movement and upgrades. */
final class CreatureEventDescribers {

    private CreatureEventDescribers() {}

    static AfterCall command(TracedCallContext call) {
        return nothing -> {
            ReflectedObject command = call.receiver();
            LensEventCreatureName receiver = call.creatureArgument();
            StringJoiner details = new StringJoiner(", ", " (", ")").setEmptyValue("");
            command.fields().forEach((name, field) -> {
                if (!name.equals(COMMAND_HELD.fieldName()) || !(field.value() instanceof Boolean)) {
                    details.add(describeField(name, field));
                } else if (!field.asBoolean()) {
                    details.add("released");
                }
            });
            // A mouse sends its aim on nearly every tick.
            EventImportance importance = command.isInstanceOf(AimAtCommand.class) ? IDLE : MINOR;
            String text = receiver.subject() + " got an order: " + command.asWords() + details;
            return event(importance, call.role().pattern(), text, receiver);
        };
    }

    private static String describeField(String name, ReflectedObject field) {
        if (field.value() == null) {
            return "nothing";
        }
        return field.value() instanceof Number ? name + " " + field.asLong() : field.asWords();
    }

    static AfterCall stanceChange(TracedCallContext call) {
        ReflectedObject before = call.receiver().get(FIGHTER_STANCE);
        return nothing -> {
            ReflectedObject after = call.receiver().get(FIGHTER_STANCE);
            if (after.isSameAs(before) || after.asWords().equals(before.asWords())) {
                return null;
            }
            LensEventCreatureName creature = call.owner();
            String text = creature.subject() + " went from " + before.asWords() + " to " + after.asWords();
            return event(NOTABLE, STATE, text, creature);
        };
    }

    static AfterCall enemyDecision(TracedCallContext call) {
        ReflectedObject brain = call.receiver();
        ReflectedObject before = behaviourOf(brain);
        boolean wasWindingUp = isWindingUp(brain);
        return nothing -> {
            ReflectedObject after = behaviourOf(brain);
            if (!after.isSameAs(before)) {
                LensEventCreatureName enemy = call.creatureArgument();
                String text = enemy.subject() + " switched from " + before.asWords() + " to " + after.asWords();
                return event(MAJOR, STRATEGY, text, enemy);
            }
            if (!wasWindingUp && isWindingUp(brain)) {
                LensEventCreatureName enemy = call.creatureArgument();
                return event(MINOR, STRATEGY, enemy.subject() + " (" + after.asWords() + ") chose to attack", enemy);
            }
            return null;
        };
    }

    private static ReflectedObject behaviourOf(ReflectedObject brain) {
        List<ReflectedObject> overrides =
                brain.get(BRAIN_OVERRIDES).get(BY_ID_ENTRIES).items();
        return overrides.isEmpty()
                ? brain.get(BRAIN_BEHAVIOUR)
                : overrides.get(overrides.size() - 1).get(BY_ID_PARTICIPANT);
    }

    private static boolean isWindingUp(ReflectedObject brain) {
        return brain.get(BRAIN_ATTACK_TIMER).get(ATTACK_TIMER_WIND_UP_TICKS).asLong() > 0;
    }

    static AfterCall movement(TracedCallContext call) {
        if (!call.argument(0).isInstanceOf(MoveEvent.class)) {
            return nothing -> null;
        }
        List<ReflectedObject> waiting = new ArrayList<>();
        for (ReflectedObject entry : call.receiver().get(SUBJECT_ENTRIES).items()) {
            ReflectedObject observer = entry.get(SUBJECT_ENTRY_OBSERVER);
            if (!hasFired(observer)) {
                waiting.add(observer);
            }
        }
        return nothing -> {
            waiting.removeIf(observer -> !hasFired(observer));
            LensEventCreatureName mover = call.creature(creature -> creature.get(CREATURE_MOVEMENT)
                    .get(MOVEMENT_OBSERVER_LIST)
                    .get(OBSERVER_LIST_SUBJECT)
                    .isSameAs(call.receiver()));
            if (waiting.isEmpty()) {
                return event(IDLE, OBSERVER, mover.subject() + " moved; no observer fired", mover);
            }
            String fired = waiting.stream().map(ReflectedObject::asWords).collect(Collectors.joining(" and the "));
            return event(MAJOR, OBSERVER, mover.subject() + " moved, and the " + fired + " fired", mover);
        };
    }

    /** Always false for an observer that does not record it. */
    private static boolean hasFired(ReflectedObject observer) {
        return observer.find(OBSERVER_FIRED).map(ReflectedObject::asBoolean).orElse(false);
    }

    static AfterCall upgrade(TracedCallContext call) {
        return nothing -> {
            LensEventCreatureName creature = call.owner();
            long level = call.receiver().get(PROGRESS_LEVEL).asLong();
            return event(MAJOR, VISITOR, creature.subject() + " reached level " + level, creature);
        };
    }

    static AfterCall equip(TracedCallContext call) {
        return nothing -> {
            LensEventCreatureName creature = call.owner();
            String weapon = call.argument(0).asWords();
            return event(NOTABLE, VISITOR, creature.subject() + " took the " + weapon, creature);
        };
    }
}
