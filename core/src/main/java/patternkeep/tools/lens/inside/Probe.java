package patternkeep.tools.lens.inside;

import org.jspecify.annotations.Nullable;
import patternkeep.tools.lens.probe.Wire;

/** What the woven bytecode calls. Each copy of the rules has its own copy of this class, and so its own wire. */
public final class Probe {
    private static final Object[] NO_ARGUMENTS = {};

    @SuppressWarnings("NullAway.Init") // Backstage connects it before any probed class is loaded.
    private static Wire wire;

    private Probe() {}

    static void connect(Wire outside) {
        wire = outside;
    }

    public static void enter(int site, @Nullable Object receiver) {
        wire.enter(site, receiver, NO_ARGUMENTS);
    }

    public static void enter(int site, @Nullable Object receiver, Object[] arguments) {
        wire.enter(site, receiver, arguments);
    }

    public static void exit(@Nullable Object result) {
        wire.exit(result, null);
    }

    public static void fail(Throwable fault) {
        wire.exit(null, fault);
    }

    public static void line(int point) {
        wire.line(point);
    }

    public static void store(int slot, @Nullable Object value) {
        wire.store(slot, value);
    }
}
