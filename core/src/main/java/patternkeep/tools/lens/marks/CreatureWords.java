package patternkeep.tools.lens.marks;

import static patternkeep.rules.DesignPattern.OBSERVER;
import static patternkeep.rules.DesignPattern.STATE;
import static patternkeep.rules.DesignPattern.STRATEGY;
import static patternkeep.rules.DesignPattern.VISITOR;
import static patternkeep.tools.lens.marks.Importance.IDLE;
import static patternkeep.tools.lens.marks.Importance.MAJOR;
import static patternkeep.tools.lens.marks.Importance.MINOR;
import static patternkeep.tools.lens.marks.Importance.NOTABLE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import patternkeep.tools.lens.marks.Narrator.Ending;
import patternkeep.tools.lens.values.Peek;

/** The narrators of what a creature is told, decides, does and gains. */
final class CreatureWords {
    private CreatureWords() {}

    static Ending command(Scene scene) {
        return nothing -> {
            Peek command = scene.self();
            Who told = Who.of(scene.argument(0));
            StringJoiner details = new StringJoiner(", ", " (", ")").setEmptyValue("");
            command.fields().forEach((name, field) -> {
                if (!name.equals("held")) {
                    details.add(field.value() instanceof Number ? name + " " + field.whole() : field.words());
                } else if (!field.flag()) {
                    details.add("released");
                }
            });
            // A mouse sends its aim on nearly every tick.
            Importance importance = command.is("AimAt") ? IDLE : MINOR;
            String words = told.subject() + " got an order: " + command.words() + details;
            return Telling.of(importance, Narrators.partOf(scene).pattern(), words, told);
        };
    }

    static Ending stance(Scene scene) {
        Peek before = scene.self().get("stance");
        return nothing -> {
            Peek after = scene.self().get("stance");
            if (after.sameAs(before) || after.words().equals(before.words())) {
                return Optional.empty();
            }
            Who who = scene.owner();
            String words = who.subject() + " went from " + before.words() + " to " + after.words();
            return Telling.of(NOTABLE, STATE, words, who);
        };
    }

    static Ending thought(Scene scene) {
        Peek brain = scene.self();
        Peek before = brain.get("tactic");
        boolean wasWindingUp = brain.get("swing").get("windUpTicks").whole() > 0;
        return nothing -> {
            Peek after = brain.get("tactic");
            if (!after.sameAs(before)) {
                Who enemy = Who.of(scene.argument(0));
                String words = enemy.subject() + " switched from " + before.words() + " to " + after.words();
                return Telling.of(MAJOR, STRATEGY, words, enemy);
            }
            if (!wasWindingUp && brain.get("swing").get("windUpTicks").whole() > 0) {
                Who enemy = Who.of(scene.argument(0));
                return Telling.of(MINOR, STRATEGY, enemy.subject() + " (" + after.words() + ") chose to attack", enemy);
            }
            return Optional.empty();
        };
    }

    static Ending movement(Scene scene) {
        if (!scene.argument(0).is("Moved")) {
            return nothing -> Optional.empty();
        }
        List<Peek> waiting = new ArrayList<>();
        for (Peek seat : scene.self().get("seats").items()) {
            if (!seat.get("observer").get("fired").flag()) {
                waiting.add(seat.get("observer"));
            }
        }
        return nothing -> {
            waiting.removeIf(observer -> !observer.get("fired").flag());
            Who mover = scene.creature(creature ->
                    creature.get("figure").get("watchers").get("movement").sameAs(scene.self()));
            if (waiting.isEmpty()) {
                return Telling.of(IDLE, OBSERVER, mover.subject() + " moved; no observer fired", mover);
            }
            String fired = waiting.stream().map(Peek::words).collect(Collectors.joining(" and the "));
            return Telling.of(MAJOR, OBSERVER, mover.subject() + " moved, and the " + fired + " fired", mover);
        };
    }

    static Ending upgrade(Scene scene) {
        return nothing -> {
            Who who = scene.owner();
            String words = who.subject() + " reached level "
                    + scene.self().get("level").whole();
            return Telling.of(MAJOR, VISITOR, words, who);
        };
    }

    static Ending equip(Scene scene) {
        return nothing -> {
            Who who = scene.owner();
            return Telling.of(
                    NOTABLE,
                    VISITOR,
                    who.subject() + " took the " + scene.argument(0).words(),
                    who);
        };
    }
}
