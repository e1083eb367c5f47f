package patternkeep.school.observer;

import static patternkeep.rules.DesignPattern.OBSERVER;

import patternkeep.rules.Role;
import patternkeep.rules.effects.Observer;
import patternkeep.tools.console.Yard;

/** Shows the gold as a number. */
@Role(pattern = OBSERVER, as = "view")
record Tally(Yard yard) implements Observer<Integer> {
    @Override
    public void onNotify(Integer gold) {
        yard.say("  Tally: " + gold + " gold");
    }
}
