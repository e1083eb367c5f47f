package patternkeep.rules.effects;

import patternkeep.rules.Named;

/** A moment that deserves a picture and a sound, and needs no more detail than who and where. */
public enum Cue implements Named {
    JUMP,
    LEAP,
    LAND,
    DUCK,
    DIVE,
    SLAM,
    CRUMBLE,
    STRONG,
    LOCKED,
    SWITCH,
    SWAP,
    WINDUP,
    EXPLOSION,
    RICOCHET,
    BLESS,
    UNBLESS,
    KILL,
    DEATH,
    GEM,
    HEART,
    PICKUP,
    POWERPLAY,
    POWERPLAY_END,
    CHECKPOINT,
    WIN,
    FLICKER,
    EERIE
}
