package patternkeep.learn.examples.observer;

import static patternkeep.rules.DesignPattern.OBSERVER;

import patternkeep.rules.Role;
import patternkeep.rules.effects.Observer;
import patternkeep.script.lesson.DrillContext;

/** Writes down a blow from what the event says. */
@Role(pattern = OBSERVER, as = "push observer")
record PushedScribe(DrillContext yard) implements Observer<Integer> {
    @Override
    public void onNotify(Integer health) {
        yard.print("The scribe was told: " + health + " health.");
    }
}
