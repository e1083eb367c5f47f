package patternkeep.rules.damage;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import patternkeep.rules.Role;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;

/** Keeps a share of each hit and passes the rest on, to a shield or a creature: it cannot tell. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "handler")
public final class PercentShield extends Shield {
    static final String KIND = "percent";

    private final Percent share;

    public PercentShield(int id, Percent share) {
        super(id);
        this.share = share;
    }

    @Override
    public int absorb(int damage) {
        int kept = share.of(damage);
        remember(kept);
        return next().absorb(damage - kept);
    }

    @Override
    public String label() {
        return share.value() + "%";
    }

    @Override
    void save(SnapshotWriter out) {
        out.text(KIND).whole(id()).whole(share.value()).whole(lastKept());
    }

    static Shield restore(SnapshotReader in) {
        Shield shield = new PercentShield(in.whole(), new Percent(in.whole()));
        shield.remember(in.whole());
        return shield;
    }
}
