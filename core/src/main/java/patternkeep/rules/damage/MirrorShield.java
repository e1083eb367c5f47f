package patternkeep.rules.damage;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import patternkeep.rules.Role;

/** Keeps a share of each hit, for combat to send back. It never learns who struck. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "handler")
final class MirrorShield extends Shield {
    private final Percent share;

    MirrorShield(int id, Percent share) {
        super(id, ShieldKind.MIRROR);
        this.share = share;
    }

    @Override
    public int absorb(int damage) {
        int absorbed = share.of(damage);
        remember(absorbed);
        return next().absorb(damage - absorbed);
    }

    @Override
    int reflectedDamage() {
        return lastAbsorbed();
    }

    @Override
    public ShieldSpec design() {
        return new ShieldSpec(kind(), share.value());
    }

    @Override
    public String label() {
        return "mirror " + share.value() + "%";
    }
}
