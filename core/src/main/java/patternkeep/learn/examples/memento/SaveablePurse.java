package patternkeep.learn.examples.memento;

import static patternkeep.rules.DesignPattern.MEMENTO;

import patternkeep.rules.Role;

/** The only class that can create a receipt, or read one. */
@Role(pattern = MEMENTO, as = "originator")
final class SaveablePurse {
    private int gold;

    SaveablePurse(int gold) {
        this.gold = gold;
    }

    /** Its members are private, so only the enclosing purse can use them. */
    @Role(pattern = MEMENTO, as = "memento")
    static final class Receipt {
        private final int gold;

        private Receipt(int gold) {
            this.gold = gold;
        }
    }

    void earn(int bounty) {
        gold += bounty;
    }

    Receipt save() {
        return new Receipt(gold);
    }

    void restore(Receipt receipt) {
        gold = receipt.gold;
    }

    int gold() {
        return gold;
    }
}
