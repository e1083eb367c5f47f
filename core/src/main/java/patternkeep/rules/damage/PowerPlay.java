package patternkeep.rules.damage;

import static patternkeep.rules.DesignPattern.DECORATOR;

import patternkeep.rules.Role;

/** Wraps a creature's health, so that no hit costs more than one point. */
@Role(pattern = DECORATOR, as = "decorator")
public final class PowerPlay implements HealthWrapper {
    private static final int MAX_DAMAGE = 1;

    private final Damageable wearer;

    public PowerPlay(Damageable wearer) {
        this.wearer = wearer;
    }

    @Override
    public int absorb(int damage) {
        int softened = Math.min(damage, MAX_DAMAGE);
        return wearer.absorb(softened);
    }
}
