package patternkeep.lens.events;

import java.util.Optional;
import patternkeep.lens.reflect.ReflectedObject;

/** Tells one kind of happening by comparing the state before a call with the state after it. */
interface EventDescriber {
    /** Runs as the call begins, often on every tick, so it only notes what it will compare. */
    AfterCall beforeCall(CallContext call);

    interface AfterCall {
        /** Empty if nothing happened. */
        Optional<EventDescription> describe(ReflectedObject result);
    }
}
