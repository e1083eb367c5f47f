package patternkeep.tools.chains;

import static patternkeep.rules.DesignPattern.DECORATOR;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.BiConsumer;
import patternkeep.rules.Role;

/** Tells a meter of each command, and keeps the trail of commands within commands that led to a failure. */
@Role(pattern = DECORATOR, as = "tracking executor")
public final class Tracking<T, C> implements Executor<T, C> {
    private final Executor<T, C> inner;
    private final BiConsumer<T, C> meter;
    private final Deque<T> running = new ArrayDeque<>();
    private List<T> trail = List.of();

    public Tracking(Executor<T, C> inner, BiConsumer<T, C> meter) {
        this.inner = inner;
        this.meter = meter;
    }

    @Override
    public void execute(T command, C context) {
        forgetFailure();
        running.push(command);
        try {
            meter.accept(command, context);
            inner.execute(command, context);
        } catch (RuntimeException failure) {
            // The innermost command hears of it first, while the whole trail still stands.
            trail = trail.isEmpty() ? List.copyOf(running) : trail;
            throw failure;
        } finally {
            running.pop();
        }
    }

    public int depth() {
        return running.size();
    }

    /** The commands that were running at the failure, innermost first. */
    public List<T> trail() {
        return trail;
    }

    public void forgetFailure() {
        trail = List.of();
    }
}
