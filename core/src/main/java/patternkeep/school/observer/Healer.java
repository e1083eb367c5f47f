package patternkeep.school.observer;

import static patternkeep.rules.DesignPattern.OBSERVER;

import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.effects.Observer;
import patternkeep.tools.console.Yard;

/** Ignores what the event says, and looks for itself. */
@Role(pattern = OBSERVER, as = "pull observer")
record Healer(Yard yard, Creature patient) implements Observer<Integer> {
    @Override
    public void onNotify(Integer unused) {
        int health = patient.health();
        yard.say("The healer looked: " + health + " health.");
    }
}
