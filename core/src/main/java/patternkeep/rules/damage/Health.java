package patternkeep.rules.damage;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import patternkeep.rules.Role;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;

/** The end of every chain. It knows nothing of the shields in front of it. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "last handler")
public final class Health implements Damageable {
    private int full;
    private int points;

    public Health(int full) {
        this.full = full;
        this.points = full;
    }

    @Override
    public int absorb(int damage) {
        int lost = Math.min(damage, points);
        points -= lost;
        return damage - lost;
    }

    public void heal(int amount) {
        points += Math.min(amount, full - points);
    }

    /** Adds to what it has, and to what it can have. */
    public void grow(int amount) {
        full += amount;
        points += amount;
    }

    public int points() {
        return points;
    }

    public int full() {
        return full;
    }

    void save(SnapshotWriter out) {
        out.whole(full).whole(points);
    }

    static Health restore(SnapshotReader in) {
        Health health = new Health(in.whole());
        health.points = in.whole();
        return health;
    }
}
