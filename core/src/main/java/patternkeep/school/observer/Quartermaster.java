package patternkeep.school.observer;

import static patternkeep.rules.DesignPattern.OBSERVER;

import patternkeep.rules.Role;
import patternkeep.tools.console.Yard;

/** Turns your orders into changes of the purse. It knows no view. */
@Role(pattern = OBSERVER, as = "controller")
record Quartermaster(Purse purse, Yard yard) {
    void sell(int price) {
        yard.say("You ask for goods worth " + price + ".");
        if (!purse.pay(price)) {
            yard.say("The quartermaster shakes his head.");
        }
    }
}
