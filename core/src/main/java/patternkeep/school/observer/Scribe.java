package patternkeep.school.observer;

import static patternkeep.rules.DesignPattern.OBSERVER;

import patternkeep.rules.Role;
import patternkeep.rules.effects.Observer;
import patternkeep.tools.console.Yard;

/** Writes down a blow from what the event says. */
@Role(pattern = OBSERVER, as = "push observer")
record Scribe(Yard yard) implements Observer<Integer> {
    @Override
    public void onNotify(Integer health) {
        yard.say("The scribe was told: " + health + " health.");
    }
}
