package patternkeep.learn.examples.decorator;

import static patternkeep.rules.DesignPattern.DECORATOR;

import patternkeep.rules.Role;

/** Takes the full damage of a hit. Each effect needs a subclass. */
@Role(pattern = DECORATOR, as = "the obvious way")
class Knight {
    int cost(int damage) {
        return damage;
    }
}
