package patternkeep.lens.instrument;

import org.jspecify.annotations.Nullable;
import patternkeep.lens.reflect.ReflectedClass;
import patternkeep.rules.DesignPattern;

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
        this.snapshotIo = method.isSnapshotIo() || (caller != null && caller.snapshotIo);
    }

    public MethodInfo method() {
        return method;
    }

    /** Null in a static method. */
    public @Nullable Object receiver() {
        return receiver;
    }

    public ReflectedClass receiverType() {
        return ReflectedClass.ofObject(receiver);
    }

    /** Whether the receiver has a role in this pattern. */
    public boolean hasRoleIn(DesignPattern pattern) {
        return receiverType().role().filter(role -> role.pattern() == pattern).isPresent();
    }

    /** Plumbing is the getters, helpers and other details that a folded trace hides. */
    public boolean isPlumbing() {
        // A learner wants to see every line that they wrote.
        if (method.isUserCode()) {
            return snapshotIo;
        }
        if (method.isHelper() || snapshotIo || receiverType().role().isEmpty()) {
            return true;
        }
        // An object's call to itself is a detail, unless the method overrides another.
        boolean toItself = caller != null && caller.receiver == receiver;
        return toItself && !receiverType().supertype(method.owner()).inherits(method.name());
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
