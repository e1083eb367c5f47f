package patternkeep.rules.upgrades;

import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;

/** The sums over the levels that one fighter has won. */
public record Totals(int levels, long steps, int gems, int relics, int retries) {
    public static final Totals NONE = new Totals(0, 0, 0, 0, 0);

    public Totals plus(Totals more) {
        return new Totals(
                levels + more.levels,
                steps + more.steps,
                gems + more.gems,
                relics + more.relics,
                retries + more.retries);
    }

    void save(SnapshotWriter out) {
        out.whole(levels).whole(steps).whole(gems).whole(relics).whole(retries);
    }

    static Totals restore(SnapshotReader in) {
        return new Totals(in.whole(), in.large(), in.whole(), in.whole(), in.whole());
    }
}
