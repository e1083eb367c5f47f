package patternkeep.lens.instrument;

import org.jspecify.annotations.Nullable;

/** Is told what the instrumented rules do. Calls that the listener itself causes are not reported. */
public interface MethodCallListener {
    void entered(RunningCall call);

    /** The result of a void method is null. */
    default void returned(RunningCall call, @Nullable Object result) {}

    default void threw(RunningCall call, Throwable fault) {}

    default void reachedLine(RunningCall call, MethodInfo.LineStart point) {}

    default void storedLocal(RunningCall call, int slot, @Nullable Object value) {}
}
