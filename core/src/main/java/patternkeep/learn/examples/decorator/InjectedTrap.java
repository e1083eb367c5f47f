package patternkeep.learn.examples.decorator;

import static patternkeep.rules.DesignPattern.DECORATOR;

import patternkeep.rules.Role;
import patternkeep.rules.damage.Damageable;

/** Is handed its victim, and cannot tell how that is wrapped. */
@Role(pattern = DECORATOR, as = "client")
final class InjectedTrap {
    private final Damageable victim;

    InjectedTrap(Damageable victim) {
        this.victim = victim;
    }

    void spring(int damage) {
        victim.absorb(damage);
    }
}
