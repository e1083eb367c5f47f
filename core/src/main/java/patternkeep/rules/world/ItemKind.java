package patternkeep.rules.world;

import patternkeep.rules.Named;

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
    EXIT
}
