package patternkeep.lens.injected;

import org.jspecify.annotations.Nullable;
import patternkeep.lens.instrument.CallEventDispatcher;

/** The methods that instrumented bytecode calls. Each copy of the rules has its own copy of this class. */
public final class InstrumentationHooks {

    @SuppressWarnings("NullAway.Init") // The driver connects it before any instrumented code runs.
    private static CallEventDispatcher dispatcher;

    private InstrumentationHooks() {}

    static void connect(CallEventDispatcher outside) {
        dispatcher = outside;
    }

    public static void enter(int methodId, @Nullable Object receiver, Object[] arguments) {
        dispatcher.enter(methodId, receiver, arguments);
    }

    public static void exit(@Nullable Object result) {
        dispatcher.exit(result, null);
    }

    public static void fail(Throwable fault) {
        dispatcher.exit(null, fault);
    }

    public static void line(int point) {
        dispatcher.line(point);
    }

    public static void store(int slot, @Nullable Object value) {
        dispatcher.store(slot, value);
    }
}
