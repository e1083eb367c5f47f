package patternkeep.learn.examples.nullobject;

import static patternkeep.rules.DesignPattern.NULL_OBJECT;

import patternkeep.rules.Role;

/** Plays a sound. */
@Role(pattern = NULL_OBJECT, as = "abstract object")
interface HornSoundPlayer {
    void blow(String call);
}
