package patternkeep.learn.examples.observer;

import static patternkeep.rules.DesignPattern.OBSERVER;

import patternkeep.rules.Role;
import patternkeep.rules.Subscription;
import patternkeep.rules.effects.Observer;
import patternkeep.rules.effects.Subject;

/** Holds the gold and announces each change. It draws nothing and reads no key. */
@Role(pattern = OBSERVER, as = "model")
final class PurseModel {
    private final Subject<Integer> changes = new Subject<>();
    private int gold;

    PurseModel(int gold) {
        this.gold = gold;
    }

    Subscription watch(Observer<Integer> view) {
        return changes.subscribe(view);
    }

    boolean pay(int price) {
        if (price > gold) {
            return false;
        }
        gold -= price;
        changes.announce(gold);
        return true;
    }
}
