package patternkeep.school.decorator;

import static patternkeep.rules.DesignPattern.DECORATOR;
import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.damage.Damageable;
import patternkeep.tools.console.Yard;

/** Builds its own wrappers, so nobody else can choose them. */
@Role(pattern = DECORATOR, as = "the obvious way")
final class WeldedTrap {
    private final Damageable victim;

    WeldedTrap(Yard yard, Creature creature) {
        victim = new Mail(new Flesh(yard, creature));
    }

    void spring(int damage) {
        victim.absorb(damage);
    }
}
