package patternkeep.rules.locks;

import java.util.List;
import patternkeep.rules.HasTextId;
import patternkeep.rules.damage.ShieldKind;
import patternkeep.rules.damage.ShieldSpec;

/** The parts of the fight with a king. Each of the four in the middle takes a quarter of his health. */
public enum BossPhase implements HasTextId {
    ASLEEP,
    BELLS,
    BANNERS,
    SENTRIES,
    HOURGLASS,
    FALLEN;

    public static final int FIGHTING_PHASES = 4;

    /** As maps count them, from 1. */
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

    /** Banners protect him through the broker, and need no ward. */
    boolean isWarded() {
        return this != BANNERS;
    }

    /** What he puts on as it begins, innermost first. */
    List<ShieldSpec> shields() {
        return switch (this) {
            case BANNERS -> List.of(new ShieldSpec(ShieldKind.GLASS, 120));
            case HOURGLASS -> List.of(new ShieldSpec(ShieldKind.FLAT, 5), ShieldSpec.percent(40));
            default -> List.of();
        };
    }
}
