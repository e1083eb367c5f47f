package patternkeep.learn.examples.decorator;

import static patternkeep.rules.DesignPattern.DECORATOR;

import patternkeep.rules.Role;

/** A knight under a curse. */
@Role(pattern = DECORATOR, as = "the obvious way")
final class CursedKnight extends Knight {
    @Override
    int cost(int damage) {
        return damage * 2;
    }
}
