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
        int kept = share.of(damage);
        remember(kept);
        return next().absorb(damage - kept);
    }

    @Override
    int sentBack() {
        return lastKept();
    }

    @Override
    public ShieldDesign design() {
        return new ShieldDesign(kind(), share.value());
    }

    @Override
    public String label() {
        return "mirror " + share.value() + "%";
    }
}
