package patternkeep.lens.instrument;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Passes the hooks' reports from one copy of the rules to the current listener, and tracks the call stack. */
public final class CallEventDispatcher {
    private final List<MethodInfo> methods = new ArrayList<>();
    private @Nullable MethodCallListener listener;
    private @Nullable RunningCall top;
    /** The depth of calls inside code that is not reported: a static initialiser, or the listener itself. */
    private int ignoredDepth;

    CallEventDispatcher() {}

    MethodInfo register(IntFunction<MethodInfo> analyser) {
        MethodInfo method = analyser.apply(methods.size());
        methods.add(method);
        return method;
    }

    void runWithListener(MethodCallListener newListener, Runnable work) {
        listener = newListener;
        try {
            work.run();
        } finally {
            listener = null;
            top = null;
            ignoredDepth = 0;
        }
    }

    public void enter(int id, @Nullable Object receiver, Object[] arguments) {
        if (listener == null) {
            return;
        }
        MethodInfo method = methods.get(id);
        if (ignoredDepth++ == 0 && !method.is(MethodInfo.Trait.INITIALISER)) {
            top = new RunningCall(method, receiver, arguments, top);
            listener.entered(top);
            ignoredDepth--;
        }
    }

    public void exit(@Nullable Object result, @Nullable Throwable fault) {
        if (fault instanceof StopTracingError) {
            listener = null;
        } else if (ignoredDepth > 0) {
            ignoredDepth--;
        } else if (listener != null && top != null) {
            ignoredDepth++;
            if (fault == null) {
                listener.returned(top, result);
            } else {
                listener.threw(top, fault);
            }
            top = top.caller();
            ignoredDepth--;
        }
    }

    public void line(int lineIndex) {
        if (listener != null && ignoredDepth == 0 && top != null) {
            ignoredDepth++;
            listener.reachedLine(top, top.method().lineStarts().get(lineIndex));
            ignoredDepth--;
        }
    }

    public void store(int slot, @Nullable Object value) {
        if (listener != null && ignoredDepth == 0 && top != null) {
            listener.storedLocal(top, slot, value);
        }
    }
}
