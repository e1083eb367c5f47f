package patternkeep.tools.lens.marks;

import java.util.Optional;
import patternkeep.tools.lens.values.Peek;

/** Tells one kind of happening by comparing the state before a call with the state after it. */
interface Narrator {
    /** Runs as the call begins, often on every tick, so it only notes what it will compare. */
    Ending begin(Scene scene);

    interface Ending {
        /** Empty if nothing happened. */
        Optional<Telling> tell(Peek result);
    }
}
