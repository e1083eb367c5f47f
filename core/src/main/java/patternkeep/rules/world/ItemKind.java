package patternkeep.rules.world;

import java.util.Optional;
import patternkeep.rules.Named;
import patternkeep.rules.damage.ShieldKind;

/** The things that act when the player touches them. */
public enum ItemKind implements Named {
    GEM,
    HEART,
    SHIELD,
    POWERPLAY,
    PLASMA,
    SHOTGUN,
    WAND,
    CHECKPOINT,
    EXIT,
    FLAT_SHIELD,
    MIRROR_SHIELD,
    GLASS_SHIELD,
    /** Moves the player's outermost shield to the inside, each time it is touched. */
    SPINDLE,
    /** Once taken, it stays taken through a rewind. */
    KEY,
    /** The prize of a secret. */
    RELIC;

    /** The shield that it gives, if any. */
    public Optional<ShieldKind> shield() {
        return switch (this) {
            case SHIELD -> Optional.of(ShieldKind.PERCENT);
            case FLAT_SHIELD -> Optional.of(ShieldKind.FLAT);
            case MIRROR_SHIELD -> Optional.of(ShieldKind.MIRROR);
            case GLASS_SHIELD -> Optional.of(ShieldKind.GLASS);
            default -> Optional.empty();
        };
    }
}
