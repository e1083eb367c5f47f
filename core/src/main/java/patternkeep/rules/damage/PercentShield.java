package patternkeep.rules.damage;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import patternkeep.rules.Role;

/** Keeps a share of each hit and passes the rest on, to a shield or a creature: it cannot tell. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "handler")
public final class PercentShield extends Shield {

    private final Percent share;

    public PercentShield(int id, Percent share) {
        super(id, ShieldKind.PERCENT);
        this.share = share;
    }

    @Override
    public int absorb(int damage) {
        int absorbed = share.of(damage);
        remember(absorbed);
        return next().absorb(damage - absorbed);
    }

    @Override
    public String label() {
        return share.value() + "%";
    }

    @Override
    public ShieldSpec design() {
        return ShieldSpec.percent(share.value());
    }
}
