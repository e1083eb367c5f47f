package patternkeep.learn.examples.decorator;

import static patternkeep.rules.DesignPattern.DECORATOR;

import patternkeep.rules.Role;

/** Pays for a blow in full. Each effect is a subclass. */
@Role(pattern = DECORATOR, as = "the obvious way")
class Knight {
    int cost(int blow) {
        return blow;
    }
}
