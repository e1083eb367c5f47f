package patternkeep.learn.examples.iterator;

import static patternkeep.rules.DesignPattern.ITERATOR;

import patternkeep.rules.Role;

/** Keeps weapons in an array, and lets other classes read that array. */
@Role(pattern = ITERATOR, as = "the obvious way")
final class ExposedWeaponArray {
    final String[] pegs = {"plasma", "shotgun", "wand"};
    int count = pegs.length;

    void sell(int peg) {
        pegs[peg] = "";
        count--;
    }
}
