package patternkeep.learn.examples.chain;

import java.util.ArrayList;
import java.util.List;
import patternkeep.rules.creatures.Creature;
import patternkeep.script.lesson.DrillContext;

/** An intruder, and the record of all who have tried to stop it. */
final class IntruderIncident {
    private static final int PAUSE_TICKS = 30;

    private final DrillContext yard;
    private final Creature intruder;
    private final List<String> trail = new ArrayList<>();

    IntruderIncident(DrillContext yard, Creature intruder) {
        this.yard = yard;
        this.intruder = intruder;
    }

    void strike(int damage) {
        yard.hit(intruder, damage);
        yard.tick(PAUSE_TICKS);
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
