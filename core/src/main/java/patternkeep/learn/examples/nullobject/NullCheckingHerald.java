package patternkeep.learn.examples.nullobject;

import static patternkeep.rules.DesignPattern.NULL_OBJECT;

import org.jspecify.annotations.Nullable;
import patternkeep.rules.Role;

/** Must ask whether there is a horn, each time that it wants one. */
@Role(pattern = NULL_OBJECT, as = "the obvious way")
record NullCheckingHerald(@Nullable Horn horn) {
    void greet(Runnable openGate) {
        if (horn != null) {
            horn.blow("a warning");
        }
        openGate.run();
        if (horn != null) {
            horn.blow("a fanfare");
        }
        if (horn != null) {
            horn.blow("the all-clear");
        }
    }
}
