package patternkeep.learn.examples.observer;

import static patternkeep.rules.DesignPattern.OBSERVER;

import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.effects.Observer;
import patternkeep.script.lesson.DrillContext;

/** Ignores the event's data, and reads the health from the creature. */
@Role(pattern = OBSERVER, as = "pull observer")
record PullModelHealerObserver(DrillContext drill, Creature patient) implements Observer<Integer> {
    @Override
    public void onNotify(Integer unused) {
        int health = patient.health();
        drill.print("The healer (pull): " + health + " health.");
    }
}
