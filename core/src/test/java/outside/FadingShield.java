package outside;

import patternkeep.rules.damage.Shield;

/** A shield: absorbs some points of each hit, and gets one point weaker each time. */
public class FadingShield extends Shield {
    private int points;

    public FadingShield(int points) {
        this.points = points;
    }

    @Override
    public int absorb(int damage) {
        int absorbed = Math.min(damage, points);
        points--;
        return next().absorb(damage - absorbed);
    }

    @Override
    public boolean isBroken() {
        return points <= 0;
    }

    @Override
    public String look() {
        return "glass";
    }
}
