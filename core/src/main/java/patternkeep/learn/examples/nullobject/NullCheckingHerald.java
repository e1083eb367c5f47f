package patternkeep.learn.examples.nullobject;

import static patternkeep.rules.DesignPattern.NULL_OBJECT;

import org.jspecify.annotations.Nullable;
import patternkeep.rules.Role;

/** Must check for null each time that it uses the horn. */
@Role(pattern = NULL_OBJECT, as = "the obvious way")
record NullCheckingHerald(@Nullable HornSoundPlayer horn) {
    void greet(Runnable openGate) {
        if (horn != null) {
            horn.blow("a short note");
        }
        openGate.run();
        if (horn != null) {
            horn.blow("a song");
        }
        if (horn != null) {
            horn.blow("a long note");
        }
    }
}
