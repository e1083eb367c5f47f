package patternkeep.tools.lens.marks;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;
import static patternkeep.rules.DesignPattern.COMMAND;
import static patternkeep.rules.DesignPattern.DECORATOR;
import static patternkeep.rules.DesignPattern.MEDIATOR;
import static patternkeep.rules.DesignPattern.NULL_OBJECT;
import static patternkeep.tools.lens.marks.Importance.IDLE;
import static patternkeep.tools.lens.marks.Importance.MAJOR;
import static patternkeep.tools.lens.marks.Importance.NOTABLE;

import java.util.Optional;
import patternkeep.tools.lens.marks.Narrator.Ending;
import patternkeep.tools.lens.values.Looks;
import patternkeep.tools.lens.values.Peek;

/** The narrators of blows, and of what softens or sharpens them. */
final class FightWords {
    private FightWords() {}

    static Ending hit(Scene scene) {
        Peek health = scene.self().get("health");
        long before = health.get("points").whole();
        return unabsorbed -> {
            long after = health.get("points").whole();
            Who target = scene.owner();
            Optional<Who> attacker = scene.within("Combat", "strike").map(blow -> Who.of(blow.argument(0)));
            String blow = attacker.map(who -> who.subject() + " hit " + target.object() + " for ")
                    .orElse(target.subject() + " took a hit of ");
            String words = blow + scene.argument(0).whole() + "; " + (before - after + unabsorbed.whole())
                    + " got through" + (before > 0 && after == 0 ? ", and it was fatal" : "");
            return Telling.of(MAJOR, CHAIN_OF_RESPONSIBILITY, words, attacker.orElse(Who.NOBODY), target);
        };
    }

    static Ending fall(Scene scene) {
        return nothing -> {
            Who fallen = Who.of(scene.argument(0));
            String words = fallen.subject() + " fell into a pit, which asks no shield";
            return Telling.of(MAJOR, CHAIN_OF_RESPONSIBILITY, words, fallen);
        };
    }

    static Ending wear(Scene scene) {
        return nothing -> {
            Who wearer = scene.owner();
            String shield = Looks.value(scene.argument(0).value());
            return Telling.of(NOTABLE, CHAIN_OF_RESPONSIBILITY, wearer.subject() + " put on " + shield, wearer);
        };
    }

    static Ending powerPlay(Scene scene) {
        return nothing -> {
            Who wearer = scene.owner();
            return Telling.of(NOTABLE, DECORATOR, "A power play wrapped " + wearer.possessive() + " health", wearer);
        };
    }

    static Ending query(Scene scene) {
        return answer -> {
            Peek stats = scene.self();
            Who asked = scene.creature(stats.get("creature").whole());
            long base = stats.get(scene.method().equals("attack") ? "baseAttack" : "baseDefense")
                    .whole();
            String stat = asked.possessive() + " " + scene.method();
            if (answer.whole() == base) {
                return Telling.of(IDLE, MEDIATOR, "No modifier changed " + stat + " of " + base, asked);
            }
            String words = "Modifiers changed " + stat + " from " + base + " to " + answer.whole();
            return Telling.of(MAJOR, MEDIATOR, words, asked);
        };
    }

    static Ending modify(Scene scene) {
        return subscription -> {
            Who bearer = scene.creature(scene.argument(1).whole());
            String words =
                    bearer.subject() + " got the modifier " + scene.argument(2).words();
            return Telling.of(NOTABLE, MEDIATOR, words, bearer);
        };
    }

    static Ending shot(Scene scene) {
        long before = scene.self().get("launched").whole();
        return nothing -> {
            Who shooter = scene.owner();
            long count = scene.self().get("launched").whole() - before;
            String mode = scene.argument(0).get("name").words();
            if (count == 0) {
                String words = shooter.subject() + " tried to fire " + mode + "; nothing came out";
                return Telling.of(NOTABLE, NULL_OBJECT, words, shooter);
            }
            String words = shooter.subject() + " fired " + mode + (count > 1 ? ": " + count + " projectiles" : "");
            return Telling.of(NOTABLE, COMMAND, words, shooter);
        };
    }
}
