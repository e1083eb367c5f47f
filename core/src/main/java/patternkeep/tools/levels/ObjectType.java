package patternkeep.tools.levels;

import patternkeep.rules.Named;

/** The types that a map's objects may have. Creatures and items are named as the rules name their kinds. */
enum ObjectType implements Named {
    START,
    EXIT,
    CHECKPOINT,
    GOBLIN,
    ARCHER,
    SHAMAN,
    BOT,
    GEM,
    HEART,
    SHIELD,
    POWERPLAY,
    PLASMA,
    SHOTGUN,
    WAND,
    FLICKER,
    EERIE,
    SIGN,
    SHADE,
    TORCH,
    GLOW
}
