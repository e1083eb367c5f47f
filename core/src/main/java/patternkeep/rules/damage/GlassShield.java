package patternkeep.rules.damage;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import patternkeep.rules.Role;

/** Absorbs all damage until its points are used up. Then it breaks. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "handler")
public final class GlassShield extends Shield {
    private final int maxPoints;
    private int pointsLeft;

    public GlassShield(int points) {
        if (points < 0) {
            throw new IllegalArgumentException("points cannot be negative: " + points);
        }
        this.maxPoints = points;
        this.pointsLeft = points;
    }

    @Override
    public int absorb(int damage) {
        int absorbed = Math.min(damage, pointsLeft);
        pointsLeft -= absorbed;
        return next().absorb(damage - absorbed);
    }

    @Override
    public boolean isBroken() {
        return pointsLeft <= 0;
    }

    @Override
    public String label() {
        return "glass " + pointsLeft;
    }

    public int pointsLeft() {
        return pointsLeft;
    }

    public int maxPoints() {
        return maxPoints;
    }
}
