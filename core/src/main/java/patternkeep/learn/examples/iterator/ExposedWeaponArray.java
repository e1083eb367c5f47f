package patternkeep.learn.examples.iterator;

import static patternkeep.rules.DesignPattern.ITERATOR;

import patternkeep.rules.Role;

/** Keeps weapons in an array, and lets other classes read that array. */
@Role(pattern = ITERATOR, as = "the obvious way")
final class ExposedWeaponArray {
    final String[] slots = {"plasma", "shotgun", "wand"};
    int count = slots.length;

    void sell(int slot) {
        slots[slot] = "";
        count--;
    }
}
