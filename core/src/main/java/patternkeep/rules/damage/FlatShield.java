package patternkeep.rules.damage;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import patternkeep.rules.Role;

/** Keeps the same number of points of every hit, so small hits end here. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "handler")
final class FlatShield extends Shield {
    private final int points;

    FlatShield(int id, int points) {
        super(id, ShieldKind.FLAT);
        this.points = points;
    }

    @Override
    public int absorb(int damage) {
        int absorbed = Math.min(damage, points);
        remember(absorbed);
        return next().absorb(damage - absorbed);
    }

    @Override
    public ShieldSpec design() {
        return new ShieldSpec(kind(), points);
    }

    @Override
    public String label() {
        return "flat " + points;
    }
}
