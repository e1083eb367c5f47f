package patternkeep.learn.examples.nullobject;

import static patternkeep.rules.DesignPattern.NULL_OBJECT;

import patternkeep.rules.Role;

/** The horn for a computer that has no sound. */
@Role(pattern = NULL_OBJECT, as = "null object")
record SilentHorn() implements HornSoundPlayer {
    @Override
    public void blow(String call) {}
}
