package patternkeep.usercode.runtime;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Records who calls whom in the code of an exercise, so that a check can judge its design by what ran. */
public final class CallRecorder {
    /** Is told about each call. {@code depth} is 0 for the outermost ones. */
    public interface Listener {
        void called(@Nullable Object caller, @Nullable Object receiver, String className, String method, int depth);
    }

    private record Frame(int meterDepth, @Nullable Object receiver, int depthOfCallsInside) {}

    private static final ThreadLocal<@Nullable CallRecorder> OF_THREAD = new ThreadLocal<>();

    private final Listener listener;
    private final List<Frame> stack = new ArrayList<>(List.of(new Frame(0, null, 0)));

    private CallRecorder(Listener listener) {
        this.listener = listener;
    }

    public static void record(Runnable task, Listener listener) {
        CallRecorder earlier = OF_THREAD.get();
        OF_THREAD.set(new CallRecorder(listener));
        try {
            task.run();
        } finally {
            OF_THREAD.set(earlier);
        }
    }

    /** Called at the start of each method. {@code method} is null if the compiler made it, and then it is not listed. */
    public static void entered(@Nullable Object receiver, String className, @Nullable String method) {
        CallRecorder recorder = OF_THREAD.get();
        if (recorder != null) {
            recorder.add(receiver, className, method);
        }
    }

    private void add(@Nullable Object receiver, String className, @Nullable String method) {
        // The meter knows the depth, so returns need no call of their own.
        int meterDepth = StepMeter.current().depth();
        while (stack.size() > 1 && top().meterDepth() >= meterDepth) {
            stack.remove(stack.size() - 1);
        }
        Frame caller = top();
        if (method == null) {
            stack.add(new Frame(meterDepth, caller.receiver(), caller.depthOfCallsInside()));
        } else {
            stack.add(new Frame(meterDepth, receiver, caller.depthOfCallsInside() + 1));
            listener.called(caller.receiver(), receiver, className, method, caller.depthOfCallsInside());
        }
    }

    private Frame top() {
        return stack.get(stack.size() - 1);
    }
}
