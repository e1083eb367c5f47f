package patternkeep.lens.events;

import java.util.Optional;
import patternkeep.lens.reflect.ReflectedObject;

/** Describes one kind of event by comparing the state before a call with the state after it. */
interface EventDescriber {
    /** Runs when the call begins, often on every tick. It should only read the values that it will compare. */
    AfterCall beforeCall(CallContext call);

    interface AfterCall {
        /** Empty if nothing happened. */
        Optional<EventDescription> describe(ReflectedObject result);
    }
}
