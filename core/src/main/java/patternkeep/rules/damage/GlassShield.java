package patternkeep.rules.damage;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import patternkeep.rules.Role;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;

/** Keeps all that reaches it, until it has no strength left. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "handler")
public final class GlassShield extends Shield {
    private final int full;
    private int left;

    GlassShield(int id, int full) {
        super(id, ShieldKind.GLASS);
        this.full = full;
        this.left = full;
    }

    @Override
    public int absorb(int damage) {
        int kept = Math.min(damage, left);
        left -= kept;
        remember(kept);
        return next().absorb(damage - kept);
    }

    public int left() {
        return left;
    }

    public int full() {
        return full;
    }

    @Override
    boolean isBroken() {
        return left == 0;
    }

    @Override
    public ShieldDesign design() {
        return new ShieldDesign(kind(), full);
    }

    @Override
    public String label() {
        return "glass " + left;
    }

    @Override
    void saveWear(SnapshotWriter out) {
        out.whole(left);
    }

    @Override
    void restoreWear(SnapshotReader in) {
        left = in.whole(0, full);
    }
}
