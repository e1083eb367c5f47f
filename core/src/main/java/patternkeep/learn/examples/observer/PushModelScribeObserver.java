package patternkeep.learn.examples.observer;

import static patternkeep.rules.DesignPattern.OBSERVER;

import patternkeep.rules.Role;
import patternkeep.rules.effects.Observer;
import patternkeep.script.lesson.DrillContext;

/** Prints the health that the event carries. */
@Role(pattern = OBSERVER, as = "push observer")
record PushModelScribeObserver(DrillContext drill) implements Observer<Integer> {
    @Override
    public void onNotify(Integer health) {
        drill.print("The log (push): " + health + " health.");
    }
}
