package patternkeep.learn.examples.observer;

import static patternkeep.rules.DesignPattern.OBSERVER;

import patternkeep.rules.Role;
import patternkeep.script.lesson.DrillContext;

/** Turns your input into changes of the purse. It knows no view. */
@Role(pattern = OBSERVER, as = "controller")
record PurseController(PurseModel purse, DrillContext drill) {
    void sell(int price) {
        drill.print("You want to pay " + price + " gold.");
        if (!purse.pay(price)) {
            drill.print("You do not have enough gold.");
        }
    }
}
