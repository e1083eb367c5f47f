package patternkeep.learn.examples.observer;

import static patternkeep.rules.DesignPattern.OBSERVER;

import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.effects.Observer;
import patternkeep.script.lesson.DrillContext;

/** Ignores what the event says, and looks for itself. */
@Role(pattern = OBSERVER, as = "pull observer")
record PullingHealer(DrillContext yard, Creature patient) implements Observer<Integer> {
    @Override
    public void onNotify(Integer unused) {
        int health = patient.health();
        yard.print("The healer looked: " + health + " health.");
    }
}
