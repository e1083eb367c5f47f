package patternkeep.rules.upgrades;

import patternkeep.rules.Named;

/** What a player may choose on top of a new level. Taking one again raises its rank. */
public enum Boon implements Named {
    EDGE,
    HASTE,
    VIGOUR;

    public static final int HIGHEST_RANK = 10;

    UpgradeVisitor atRank(int rank) {
        return switch (this) {
            case EDGE -> new Edge(rank);
            case HASTE -> new Haste(rank);
            case VIGOUR -> new Vigour(rank);
        };
    }
}
