package patternkeep.rules.damage;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import patternkeep.rules.Role;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;

/** Keeps all that reaches it, until it has no strength left. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "handler")
public final class GlassShield extends Shield {
    private final int maxPoints;
    private int pointsLeft;

    GlassShield(int id, int maxPoints) {
        super(id, ShieldKind.GLASS);
        this.maxPoints = maxPoints;
        this.pointsLeft = maxPoints;
    }

    @Override
    public int absorb(int damage) {
        int absorbed = Math.min(damage, pointsLeft);
        pointsLeft -= absorbed;
        remember(absorbed);
        return next().absorb(damage - absorbed);
    }

    public int pointsLeft() {
        return pointsLeft;
    }

    public int maxPoints() {
        return maxPoints;
    }

    @Override
    boolean isBroken() {
        return pointsLeft == 0;
    }

    @Override
    public ShieldSpec design() {
        return new ShieldSpec(kind(), maxPoints);
    }

    @Override
    public String label() {
        return "glass " + pointsLeft;
    }

    @Override
    void saveWear(SnapshotWriter out) {
        out.writeLong(pointsLeft);
    }

    @Override
    void restoreWear(SnapshotReader in) {
        pointsLeft = in.readInt(0, maxPoints);
    }
}
