package patternkeep.script.chains;

import static patternkeep.rules.DesignPattern.DECORATOR;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.BiConsumer;
import patternkeep.rules.Role;

/** Records which commands were running when one failed, like a stack trace. It calls {@code beforeEach} first. */
@Role(pattern = DECORATOR, as = "tracking executor")
public final class FailureTraceExecutor<T, C> implements CommandExecutor<T, C> {
    private final CommandExecutor<T, C> inner;
    private final BiConsumer<T, C> beforeEach;
    private final Deque<T> running = new ArrayDeque<>();
    private List<T> failureTrace = List.of();

    public FailureTraceExecutor(CommandExecutor<T, C> inner, BiConsumer<T, C> beforeEach) {
        this.inner = inner;
        this.beforeEach = beforeEach;
    }

    @Override
    public void execute(T command, C context) {
        clearFailureTrace();
        running.push(command);
        try {
            beforeEach.accept(command, context);
            inner.execute(command, context);
        } catch (RuntimeException failure) {
            // The innermost command catches the failure first, while the stack is still complete.
            if (failureTrace.isEmpty()) {
                failureTrace = List.copyOf(running);
            }
            throw failure;
        } finally {
            running.pop();
        }
    }

    public int depth() {
        return running.size();
    }

    /** The commands that were running at the failure, innermost first. */
    public List<T> failureTrace() {
        return failureTrace;
    }

    public void clearFailureTrace() {
        failureTrace = List.of();
    }
}
