package patternkeep.learn.examples.command;

import static patternkeep.rules.DesignPattern.COMMAND;

import patternkeep.rules.Role;

/** Your gold. It may fall below zero, as far as a credit limit. */
@Role(pattern = COMMAND, as = "receiver")
final class GoldAccount {
    static final int CREDIT_LIMIT = 500;

    private int gold;

    GoldAccount(int gold) {
        this.gold = gold;
    }

    /** Returns false, and takes nothing, if the debt would pass the limit. */
    boolean charge(int price) {
        if (gold - price < -CREDIT_LIMIT) {
            return false;
        }
        gold -= price;
        return true;
    }

    void refund(int price) {
        gold += price;
    }

    int gold() {
        return gold;
    }
}
