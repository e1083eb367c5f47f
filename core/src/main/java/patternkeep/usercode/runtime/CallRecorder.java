package patternkeep.usercode.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Records who calls whom in the code of an exercise, so that a check can judge its design by what ran. */
public final class CallRecorder {
    /**
     * One call.
     *
     * @param method null if the compiler made the method
     * @param methodId different for each method, each lambda and each method reference
     * @param depth 0 for the outermost calls
     */
    public record Entry(
            @Nullable Object caller,
            @Nullable Object receiver,
            String className,
            @Nullable String method,
            String methodId,
            int depth) {}

    private record Frame(int meterDepth, @Nullable Object receiver, int depthOfCallsInside) {}

    private static final ThreadLocal<@Nullable CallRecorder> OF_THREAD = new ThreadLocal<>();

    private final Consumer<Entry> listener;
    private final List<Frame> stack = new ArrayList<>(List.of(new Frame(0, null, 0)));

    private CallRecorder(Consumer<Entry> listener) {
        this.listener = listener;
    }

    public static void record(Runnable task, Consumer<Entry> listener) {
        CallRecorder earlier = OF_THREAD.get();
        OF_THREAD.set(new CallRecorder(listener));
        try {
            task.run();
        } finally {
            OF_THREAD.set(earlier);
        }
    }

    /** Called at the start of each method. */
    public static void entered(@Nullable Object receiver, String className, @Nullable String method, String methodId) {
        CallRecorder recorder = OF_THREAD.get();
        if (recorder != null) {
            recorder.add(receiver, className, method, methodId);
        }
    }

    private void add(@Nullable Object receiver, String className, @Nullable String method, String methodId) {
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
        }
        listener.accept(
                new Entry(caller.receiver(), receiver, className, method, methodId, caller.depthOfCallsInside()));
    }

    private Frame top() {
        return stack.get(stack.size() - 1);
    }
}
