package patternkeep.learn.examples.decorator;

import static patternkeep.rules.DesignPattern.DECORATOR;

import patternkeep.rules.Role;

/** A knight during a power play. */
@Role(pattern = DECORATOR, as = "the obvious way")
final class PoweredKnight extends Knight {
    @Override
    int cost(int damage) {
        return Math.min(damage, 1);
    }
}
