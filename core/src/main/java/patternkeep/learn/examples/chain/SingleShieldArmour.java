package patternkeep.learn.examples.chain;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import patternkeep.rules.Role;

/** Armour without the pattern: one field for the shield, and one {@code if} for the hit. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "the obvious way")
final class SingleShieldArmour {
    private int shieldPercent;

    void wear(int percent) {
        shieldPercent = percent;
    }

    int reduce(int damage) {
        int left = damage;
        if (shieldPercent > 0) {
            left -= left * shieldPercent / 100;
        }
        return left;
    }
}
