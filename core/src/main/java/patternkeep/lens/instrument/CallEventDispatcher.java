package patternkeep.lens.instrument;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Passes the hooks' reports from one copy of the rules to the current listeners, and tracks the call stack. */
public final class CallEventDispatcher {
    private final List<MethodInfo> methods = new ArrayList<>();
    private MethodCallListener[] listeners = {};
    private @Nullable RunningCall top;
    /** The depth of calls inside code that is not reported: a static initialiser, or a listener itself. */
    private int ignoredDepth;

    CallEventDispatcher() {}

    MethodInfo register(IntFunction<MethodInfo> analyser) {
        MethodInfo method = analyser.apply(methods.size());
        methods.add(method);
        return method;
    }

    /** The listeners get each report in the order in which they are given. */
    void run(Runnable work, MethodCallListener... newListeners) {
        listeners = newListeners;
        try {
            work.run();
        } finally {
            stopReporting();
        }
    }

    private void stopReporting() {
        listeners = new MethodCallListener[0];
        top = null;
        ignoredDepth = 0;
    }

    public void enter(int id, @Nullable Object receiver, Object[] arguments) {
        if (listeners.length > 0 && ignoredDepth++ == 0 && !methods.get(id).isInitialiser()) {
            top = new RunningCall(methods.get(id), receiver, arguments, top);
            for (MethodCallListener listener : listeners) {
                listener.entered(top);
            }
            ignoredDepth--;
        }
    }

    public void exit(@Nullable Object result, @Nullable Throwable fault) {
        if (fault instanceof StopTracingError) {
            stopReporting();
        } else if (ignoredDepth > 0) {
            ignoredDepth--;
        } else if (top != null) {
            ignoredDepth++;
            for (MethodCallListener listener : listeners) {
                if (fault == null) {
                    listener.returned(top, result);
                } else {
                    listener.threw(top, fault);
                }
            }
            top = top.caller();
            ignoredDepth--;
        }
    }

    public void line(int lineIndex) {
        if (ignoredDepth == 0 && top != null) {
            ignoredDepth++;
            for (MethodCallListener listener : listeners) {
                listener.reachedLine(top, top.method().lineStarts().get(lineIndex));
            }
            ignoredDepth--;
        }
    }

    public void store(int slot, @Nullable Object value) {
        if (ignoredDepth == 0 && top != null) {
            for (MethodCallListener listener : listeners) {
                listener.storedLocal(top, slot, value);
            }
        }
    }
}
