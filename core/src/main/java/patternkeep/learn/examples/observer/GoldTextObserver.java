package patternkeep.learn.examples.observer;

import static patternkeep.rules.DesignPattern.OBSERVER;

import patternkeep.rules.Role;
import patternkeep.rules.effects.Observer;
import patternkeep.script.lesson.DrillContext;

/** Shows the gold as a number. */
@Role(pattern = OBSERVER, as = "view")
record GoldTextObserver(DrillContext drill) implements Observer<Integer> {
    @Override
    public void onNotify(Integer gold) {
        drill.print("  Number: " + gold + " gold");
    }
}
