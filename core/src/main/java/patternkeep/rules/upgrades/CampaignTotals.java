package patternkeep.rules.upgrades;

import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;

/** The sums over the levels that one fighter has won. */
public record CampaignTotals(int levels, long steps, int gems, int relics, int retries) {
    public static final CampaignTotals NONE = new CampaignTotals(0, 0, 0, 0, 0);

    public CampaignTotals plus(CampaignTotals more) {
        return new CampaignTotals(
                levels + more.levels,
                steps + more.steps,
                gems + more.gems,
                relics + more.relics,
                retries + more.retries);
    }

    void save(SnapshotWriter out) {
        out.writeLong(levels).writeLong(steps).writeLong(gems).writeLong(relics).writeLong(retries);
    }

    static CampaignTotals restore(SnapshotReader in) {
        return new CampaignTotals(in.readInt(), in.readLong(), in.readInt(), in.readInt(), in.readInt());
    }
}
