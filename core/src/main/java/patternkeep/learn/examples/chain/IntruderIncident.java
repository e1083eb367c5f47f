package patternkeep.learn.examples.chain;

import java.util.ArrayList;
import java.util.List;
import patternkeep.rules.creatures.Creature;
import patternkeep.script.lesson.DrillContext;

/** The request: an intruder, and an audit trail of all who have tried to stop it. */
final class IntruderIncident {
    private static final int PAUSE_TICKS = 30;

    private final DrillContext drill;
    private final Creature intruder;
    private final List<String> trail = new ArrayList<>();

    IntruderIncident(DrillContext drill, Creature intruder) {
        this.drill = drill;
        this.intruder = intruder;
    }

    void strike(int damage) {
        drill.hit(intruder, damage);
        drill.tick(PAUSE_TICKS);
    }

    boolean isOver() {
        return !intruder.alive();
    }

    void addToTrail(String entry) {
        trail.add(entry);
    }

    List<String> trail() {
        return List.copyOf(trail);
    }
}
