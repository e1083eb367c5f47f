package patternkeep.rules.damage;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import patternkeep.rules.Role;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;

/** The end of every chain. It knows nothing of the shields in front of it. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "last handler")
public final class Health implements Damageable {
    private int maxPoints;
    private int points;

    public Health(int maxPoints) {
        this.maxPoints = maxPoints;
        this.points = maxPoints;
    }

    @Override
    public int absorb(int damage) {
        int lost = Math.max(0, Math.min(damage, points));
        points -= lost;
        return damage - lost;
    }

    public void heal(int amount) {
        points += Math.min(amount, maxPoints - points);
    }

    /** Raises both the points and the maximum. */
    public void increaseMax(int amount) {
        maxPoints += amount;
        points += amount;
    }

    public int points() {
        return points;
    }

    public int maxPoints() {
        return maxPoints;
    }

    void save(SnapshotWriter out) {
        out.writeLong(maxPoints).writeLong(points);
    }

    static Health restore(SnapshotReader in) {
        Health health = new Health(in.readInt());
        health.points = in.readInt();
        return health;
    }
}
