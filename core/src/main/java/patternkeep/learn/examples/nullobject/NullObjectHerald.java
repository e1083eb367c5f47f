package patternkeep.learn.examples.nullobject;

import static patternkeep.rules.DesignPattern.NULL_OBJECT;

import patternkeep.rules.Role;

/** Always has a horn, so it needs no null check. */
@Role(pattern = NULL_OBJECT, as = "client")
record NullObjectHerald(HornSoundPlayer horn) {
    void greet(Runnable openGate) {
        horn.blow("a short note");
        openGate.run();
        horn.blow("a song");
        horn.blow("a long note");
    }
}
