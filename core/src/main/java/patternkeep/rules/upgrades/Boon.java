package patternkeep.rules.upgrades;

import patternkeep.rules.HasTextId;

/** What a player may choose on top of a new level. Taking one again raises its rank. */
public enum Boon implements HasTextId {
    EDGE,
    HASTE,
    VIGOUR;

    public static final int MAX_RANK = 10;

    UpgradeVisitor visitorFor(int rank) {
        return switch (this) {
            case EDGE -> new EdgeBoonVisitor(rank);
            case HASTE -> new HasteBoonVisitor(rank);
            case VIGOUR -> new VigourBoonVisitor(rank);
        };
    }
}
