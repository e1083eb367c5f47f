package patternkeep.rules.damage;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import patternkeep.rules.Role;

/** Absorbs the same number of points from every hit, so small hits do no damage. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "handler")
public final class FlatShield extends Shield {
    private final int points;

    public FlatShield(int points) {
        if (points < 0) {
            throw new IllegalArgumentException("points cannot be negative: " + points);
        }
        this.points = points;
    }

    @Override
    public int absorb(int damage) {
        int absorbed = Math.min(damage, points);
        return next().absorb(damage - absorbed);
    }

    @Override
    public String label() {
        return "flat " + points;
    }
}
