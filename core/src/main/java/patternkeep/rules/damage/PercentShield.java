package patternkeep.rules.damage;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import patternkeep.rules.Role;

/** Absorbs a percentage of each hit and passes the rest to the next link. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "handler")
public final class PercentShield extends Shield {
    private final Percent share;

    public PercentShield(int percent) {
        this.share = new Percent(percent);
    }

    @Override
    public int absorb(int damage) {
        int absorbed = share.of(damage);
        return next().absorb(damage - absorbed);
    }

    @Override
    public String label() {
        return share.value() + "%";
    }
}
