package patternkeep.rules.locks;

import java.util.List;
import patternkeep.rules.HasTextId;
import patternkeep.rules.damage.FlatShield;
import patternkeep.rules.damage.GlassShield;
import patternkeep.rules.damage.ShieldSpec;

/** The phases of the fight with the king. Each of the four in the middle lasts for a quarter of his health. */
public enum BossPhase implements HasTextId {
    ASLEEP,
    BELLS,
    BANNERS,
    SENTRIES,
    HOURGLASS,
    FALLEN;

    public static final int FIGHTING_PHASES = 4;

    /** Its number in a map. The first phase of fighting is 1. */
    public int number() {
        return switch (this) {
            case ASLEEP -> 0;
            case BELLS -> 1;
            case BANNERS -> 2;
            case SENTRIES -> 3;
            case HOURGLASS -> 4;
            case FALLEN -> 5;
        };
    }

    BossPhase next() {
        return List.of(values()).get(number() + 1);
    }

    /** In the banners' phase, their modifiers protect him, so he has no ward. */
    boolean isWarded() {
        return this != BANNERS;
    }

    /** The shields that he puts on when this phase begins, the innermost first. */
    List<ShieldSpec> shields() {
        return switch (this) {
            case BANNERS -> List.of(ShieldSpec.of(GlassShield.class, 120));
            case HOURGLASS -> List.of(ShieldSpec.of(FlatShield.class, 5), ShieldSpec.percent(40));
            default -> List.of();
        };
    }
}
