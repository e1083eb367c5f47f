package patternkeep.rules.upgrades;

import java.util.function.IntFunction;
import patternkeep.rules.HasTextId;

/** An upgrade that the player chooses after a level. Choosing the same one again raises its rank. */
@SuppressWarnings("ImmutableEnumChecker") // A constructor reference has no state.
public enum Boon implements HasTextId {
    /** More power. */
    EDGE(EdgeBoonVisitor::new),
    /** Shorter cool-downs. */
    HASTE(HasteBoonVisitor::new),
    /** More health and reach. */
    VIGOUR(VigourBoonVisitor::new);

    /** A boon can be taken again at this rank, but then gains nothing. */
    public static final int MAX_RANK = 10;

    private final IntFunction<UpgradeVisitor> visitorOfRank;

    Boon(IntFunction<UpgradeVisitor> visitorOfRank) {
        this.visitorOfRank = visitorOfRank;
    }

    UpgradeVisitor visitorFor(int rank) {
        return visitorOfRank.apply(rank);
    }
}
