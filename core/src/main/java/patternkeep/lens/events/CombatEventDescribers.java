package patternkeep.lens.events;

import static patternkeep.lens.events.EventDescriber.event;
import static patternkeep.lens.events.EventImportance.IDLE;
import static patternkeep.lens.events.EventImportance.MAJOR;
import static patternkeep.lens.events.EventImportance.NOTABLE;
import static patternkeep.lens.reflect.ReflectedFieldName.CHAIN_HEALTH;
import static patternkeep.lens.reflect.ReflectedFieldName.FIRE_MODE_NAME;
import static patternkeep.lens.reflect.ReflectedFieldName.HEALTH_POINTS;
import static patternkeep.lens.reflect.ReflectedFieldName.STATS_BASE_ATTACK;
import static patternkeep.lens.reflect.ReflectedFieldName.STATS_BASE_DEFENSE;
import static patternkeep.lens.reflect.ReflectedFieldName.STATS_CREATURE;
import static patternkeep.lens.reflect.ReflectedFieldName.TRIGGER_LAUNCHED_COUNT;
import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;
import static patternkeep.rules.DesignPattern.COMMAND;
import static patternkeep.rules.DesignPattern.DECORATOR;
import static patternkeep.rules.DesignPattern.MEDIATOR;
import static patternkeep.rules.DesignPattern.NULL_OBJECT;

import patternkeep.lens.events.EventDescriber.AfterCall;
import patternkeep.lens.reflect.LensValueFormatter;
import patternkeep.lens.reflect.ReflectedMethodName;
import patternkeep.lens.reflect.ReflectedObject;

/** Describes hits, shots, shields and stat modifiers. */
final class CombatEventDescribers {
    private CombatEventDescribers() {}

    static AfterCall hit(TracedCallContext call) {
        ReflectedObject health = call.receiver().get(CHAIN_HEALTH);
        long before = health.get(HEALTH_POINTS).asLong();
        return unabsorbed -> {
            long after = health.get(HEALTH_POINTS).asLong();
            LensEventCreatureName target = call.owner();
            LensEventCreatureName attacker = call.enclosingCall(ReflectedMethodName.COMBAT_STRIKE)
                    .map(TracedCallContext::creatureArgument)
                    .orElse(LensEventCreatureName.NOBODY);
            String blow = attacker.equals(LensEventCreatureName.NOBODY)
                    ? target.subject() + " took a hit of "
                    : attacker.subject() + " hit " + target.object() + " for ";
            String text = blow + call.argument(0).asLong() + "; " + (before - after + unabsorbed.asLong())
                    + " got through" + (before > 0 && after == 0 ? ", and it was fatal" : "");
            return event(MAJOR, CHAIN_OF_RESPONSIBILITY, text, attacker, target);
        };
    }

    static AfterCall fall(TracedCallContext call) {
        return nothing -> {
            LensEventCreatureName fallen = call.creatureArgument();
            String text = fallen.subject() + " fell into a pit; shields do not reduce this damage";
            return event(MAJOR, CHAIN_OF_RESPONSIBILITY, text, fallen);
        };
    }

    static AfterCall shieldAdded(TracedCallContext call) {
        return nothing -> {
            LensEventCreatureName wearer = call.owner();
            String shield = LensValueFormatter.format(call.argument(1).value());
            return event(NOTABLE, CHAIN_OF_RESPONSIBILITY, wearer.subject() + " put on " + shield, wearer);
        };
    }

    static AfterCall powerPlay(TracedCallContext call) {
        return nothing -> {
            LensEventCreatureName wearer = call.owner();
            return event(NOTABLE, DECORATOR, "A power play wrapped " + wearer.possessive() + " health", wearer);
        };
    }

    static AfterCall statQuery(TracedCallContext call) {
        return answer -> {
            ReflectedObject stats = call.receiver();
            LensEventCreatureName asked =
                    call.creature(stats.get(STATS_CREATURE).asLong());
            long base = stats.get(call.isTo(ReflectedMethodName.STATS_ATTACK) ? STATS_BASE_ATTACK : STATS_BASE_DEFENSE)
                    .asLong();
            String stat = asked.possessive() + " " + call.method();
            if (answer.asLong() == base) {
                return event(IDLE, MEDIATOR, "No modifier changed " + stat + " of " + base, asked);
            }
            String text = "Modifiers changed " + stat + " from " + base + " to " + answer.asLong();
            return event(MAJOR, MEDIATOR, text, asked);
        };
    }

    static AfterCall modifierAdded(TracedCallContext call) {
        return subscription -> {
            LensEventCreatureName bearer = call.creature(call.argument(1).asLong());
            String modifier = call.argument(2).asWords();
            return event(NOTABLE, MEDIATOR, bearer.subject() + " got the modifier " + modifier, bearer);
        };
    }

    static AfterCall shot(TracedCallContext call) {
        long before = call.receiver().get(TRIGGER_LAUNCHED_COUNT).asLong();
        return nothing -> {
            LensEventCreatureName shooter = call.owner();
            long count = call.receiver().get(TRIGGER_LAUNCHED_COUNT).asLong() - before;
            ReflectedObject fireMode = call.argument(0);
            String mode = fireMode.find(FIRE_MODE_NAME).orElse(fireMode).asWords();
            if (count == 0) {
                String text = shooter.subject() + " tried to fire " + mode + "; nothing came out";
                return event(NOTABLE, NULL_OBJECT, text, shooter);
            }
            String text = shooter.subject() + " fired " + mode + (count > 1 ? ": " + count + " projectiles" : "");
            return event(NOTABLE, COMMAND, text, shooter);
        };
    }
}
