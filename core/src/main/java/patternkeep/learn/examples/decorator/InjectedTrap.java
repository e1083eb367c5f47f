package patternkeep.learn.examples.decorator;

import static patternkeep.rules.DesignPattern.DECORATOR;

import patternkeep.rules.Role;
import patternkeep.rules.damage.Damageable;

/** Gets its victim through the constructor, and does not know how the victim is wrapped. */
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
