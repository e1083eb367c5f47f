package patternkeep.rules.damage;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import patternkeep.rules.Role;

/** Absorbs a percentage of each hit, which then hurts the attacker. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "handler")
public final class MirrorShield extends Shield {
    private final Percent share;
    private int reflected;

    public MirrorShield(int percent) {
        this.share = new Percent(percent);
    }

    @Override
    public int absorb(int damage) {
        int absorbed = share.of(damage);
        reflected += absorbed;
        return next().absorb(damage - absorbed);
    }

    @Override
    public int takeReflectedDamage() {
        int damage = reflected;
        reflected = 0;
        return damage;
    }

    @Override
    public String label() {
        return "mirror " + share.value() + "%";
    }
}
