package patternkeep.lens.trace;

import patternkeep.lens.instrument.MethodInfo;
import patternkeep.lens.instrument.RunningCall;
import patternkeep.lens.reflect.ReflectedClass;

/** The one rule for what a folded trace leaves out. It names no class. */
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
        // An object that calls itself is only tidying up, unless a subclass could be the one to answer.
        boolean toItself = caller != null && caller.receiver() == receiver;
        return type.role().isEmpty()
                || (toItself && !type.supertype(method.owner()).inherits(method.name()));
    }
}
