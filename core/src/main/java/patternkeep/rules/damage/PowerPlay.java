package patternkeep.rules.damage;

import static patternkeep.rules.DesignPattern.DECORATOR;

import patternkeep.rules.Role;

/** Wraps anything damageable, so that a hit that would cost anything costs one point. */
@Role(pattern = DECORATOR, as = "decorator")
final class PowerPlay implements Damageable {
    private static final int MAX_DAMAGE = 1;

    private final Damageable wearer;

    PowerPlay(Damageable wearer) {
        this.wearer = wearer;
    }

    @Override
    public int absorb(int damage) {
        int softened = Math.min(damage, MAX_DAMAGE);
        return wearer.absorb(softened);
    }
}
