package patternkeep.lens.instrument;

import org.jspecify.annotations.Nullable;

/** A call that is running now in the instrumented rules. It holds live objects, so do not keep it after it ends. */
public final class RunningCall {
    private final MethodInfo method;
    private final @Nullable Object receiver;
    private final Object[] arguments;
    private final @Nullable RunningCall caller;
    private final boolean snapshotIo;

    RunningCall(MethodInfo method, @Nullable Object receiver, Object[] arguments, @Nullable RunningCall caller) {
        this.method = method;
        this.receiver = receiver;
        this.arguments = arguments;
        this.caller = caller;
        this.snapshotIo = method.is(MethodInfo.Trait.SNAPSHOT_IO) || (caller != null && caller.snapshotIo);
    }

    public MethodInfo method() {
        return method;
    }

    /** Null in a static method. */
    public @Nullable Object receiver() {
        return receiver;
    }

    public @Nullable Object argument(int index) {
        return arguments[index];
    }

    /** The nearest instrumented call below this one on the stack. */
    public @Nullable RunningCall caller() {
        return caller;
    }

    /** Whether it is part of reading or writing a snapshot. */
    public boolean isSnapshotIo() {
        return snapshotIo;
    }
}
