package patternkeep.lens.trace;

import patternkeep.lens.instrument.MethodInfo;
import patternkeep.lens.instrument.RunningCall;
import patternkeep.lens.reflect.ReflectedClass;

/** Decides which calls are plumbing: the getters, helpers and other details that a folded trace hides. */
public final class CallFoldingRule {
    private CallFoldingRule() {}

    public static boolean isPlumbing(RunningCall call) {
        Object receiver = call.receiver();
        MethodInfo method = call.method();
        if (receiver == null
                || method.is(MethodInfo.Trait.HELPER)
                || method.is(MethodInfo.Trait.GETTER)
                || call.isSnapshotIo()) {
            return true;
        }
        ReflectedClass type = ReflectedClass.of(receiver.getClass());
        RunningCall caller = call.caller();
        // An object's call to itself is a detail, unless the method overrides another.
        boolean toItself = caller != null && caller.receiver() == receiver;
        return type.role().isEmpty()
                || (toItself && !type.supertype(method.owner()).inherits(method.name()));
    }
}
