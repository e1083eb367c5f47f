package patternkeep.usercode.runtime;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Stops a user's code that runs away. Each call from the game into that code has a budget. The meter counts work and
 * never time, so the result is the same on every machine. The static methods are called by the user's bytecode.
 */
@SuppressWarnings("ReferenceEquality") // Threads and exceptions are compared by identity.
public final class StepMeter {
    public static final int MAX_STEPS = 100_000;
    public static final int MAX_DEPTH = 200;
    public static final int MAX_ITEMS = 1_000_000;

    /** Only a loop stops at the exact limit. So the error names the loop's line, and not a method that it calls. */
    private static final int STEPS_TO_REACH_A_LOOP = 10_000;

    private static final int STEPS_FOR_A_CATCH = 50;

    private static final ThreadLocal<StepMeter> OF_THREAD = ThreadLocal.withInitial(StepMeter::new);

    /** A cache, because a thread-local variable is slow. A race only causes a miss: {@link #thread} is final. */
    private static StepMeter lastUsed = OF_THREAD.get();

    private final Thread thread = Thread.currentThread();
    private int budgets = 1;
    private long stepsLeft = MAX_STEPS;
    private long itemsLeft = MAX_ITEMS;
    private int depth;

    /** Stays set until the game has control again, so a catch clause cannot make the code go on. */
    private @Nullable Error stop;

    private @Nullable UserCodeFailure failure;

    private StepMeter() {}

    static StepMeter current() {
        StepMeter meter = lastUsed;
        if (meter.thread != Thread.currentThread()) {
            meter = OF_THREAD.get();
            lastUsed = meter;
        }
        return meter;
    }

    /**
     * Runs a task with one budget that is several times the normal one. Exceptions pass unchanged between the methods
     * inside it.
     */
    public static void runAsOneCall(int budgets, Runnable task) {
        StepMeter meter = current();
        meter.reset(budgets);
        meter.depth = 1;
        try {
            task.run();
            meter.throwIfStopped();
        } catch (RuntimeException | Error thrown) {
            if (meter.explain(thrown) instanceof UserCodeException explained) {
                throw explained;
            }
            meter.throwIfStopped();
            throw thrown;
        } finally {
            meter.reset(1);
        }
    }

    /** A method begins. */
    public static void enter() {
        StepMeter meter = current();
        if (++meter.depth > MAX_DEPTH) {
            meter.stop("calls are nested more than " + MAX_DEPTH
                    + " deep. Does a method call itself, or make a new object of its own class, without end?");
        }
        meter.useSteps(1, STEPS_TO_REACH_A_LOOP);
    }

    /** A method returns. */
    public static void exit() {
        StepMeter meter = current();
        meter.throwIfStopped();
        if (--meter.depth <= 0) {
            meter.reset(1);
        }
    }

    /** A loop goes round again. */
    public static void repeatLoop() {
        current().useSteps(1, 0);
    }

    /** A method of the game or of the JDK is called. */
    public static void chargeSteps(int steps) {
        current().useSteps(steps, STEPS_TO_REACH_A_LOOP);
    }

    /** An array, a collection or a text of this size is made or read. A negative size gives nothing back. */
    public static void chargeItems(long count) {
        StepMeter meter = current();
        meter.itemsLeft -= Math.min(Math.max(0, count), Integer.MAX_VALUE);
        if (meter.itemsLeft < 0) {
            meter.stop("the code made or read more than " + meter.limit(MAX_ITEMS)
                    + " items at once. Is an array, a collection or a text too large, or does it grow without end?");
        }
    }

    /** A catch or finally clause begins. */
    public static void caught(Throwable thrown) {
        StepMeter meter = current();
        meter.stepsLeft -= STEPS_FOR_A_CATCH;
        if (thrown instanceof VirtualMachineError error && meter.stop == null) {
            meter.stop = error;
            meter.stepsLeft = -2L * STEPS_TO_REACH_A_LOOP;
        }
    }

    /**
     * An exception leaves a method. Returns what to throw in its place.
     *
     * @param file null for code that the user did not write, such as the checks of an exercise
     */
    public static Throwable fail(Throwable thrown, String className, @Nullable String file, int firstLine) {
        StepMeter meter = current();
        Throwable cause = meter.stop != null ? meter.stop : thrown;
        // The line of the call that went too deep says more than the method that could not begin.
        boolean hasBegun = meter.depth <= MAX_DEPTH;
        if (file != null && hasBegun && (meter.failure == null || !meter.failure.isCauseOf(cause))) {
            meter.failure = new UserCodeFailure(cause, className, file, firstLine);
        }
        if (--meter.depth > 0) {
            return cause;
        }
        try {
            return meter.explain(cause);
        } finally {
            meter.reset(1);
        }
    }

    /** Like {@link #fail}, for a method that is so simple that it did not call {@link #enter}. */
    public static Throwable failUncounted(Throwable thrown, String className, @Nullable String file, int firstLine) {
        current().depth++;
        return fail(thrown, className, file, firstLine);
    }

    private Throwable explain(Throwable thrown) {
        Throwable cause = stop != null ? stop : thrown;
        boolean isExplained = cause instanceof UserCodeException || cause instanceof PassesThroughUserCode;
        return failure == null || isExplained || !failure.isCauseOf(cause) ? cause : failure.toException();
    }

    private void useSteps(int steps, int allowance) {
        stepsLeft -= steps;
        if (stepsLeft < -allowance) {
            stop("the code ran more than " + limit(MAX_STEPS) + " steps and did not return. Does a loop never end?");
        }
    }

    void stop(String reason) {
        if (depth == 0) {
            throw stopBeforeSuperCall(reason);
        }
        if (stop == null) {
            stop = depth > MAX_DEPTH ? RunawayError.atCaller(reason) : new RunawayError(reason);
        }
        stepsLeft = -2L * STEPS_TO_REACH_A_LOOP;
        throwIfStopped();
    }

    /** The arguments of {@code super(...)} are the only code of a user that runs before {@link #enter}. */
    private UserCodeException stopBeforeSuperCall(String reason) {
        reset(1);
        return UserCodeFailure.inConstructor(new RunawayError(reason)).toException();
    }

    private void throwIfStopped() {
        if (stop != null) {
            throw stop;
        }
    }

    private String limit(int normal) {
        return String.format(Locale.ROOT, "%,d", (long) normal * budgets);
    }

    private void reset(int newBudgets) {
        budgets = newBudgets;
        stepsLeft = (long) MAX_STEPS * newBudgets;
        itemsLeft = (long) MAX_ITEMS * newBudgets;
        depth = 0;
        stop = null;
        failure = null;
    }

    int depth() {
        return depth;
    }
}
