package patternkeep.learn.examples.chain.delayed;

import static patternkeep.learn.examples.DrillSupport.require;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;

/** Runs chains whose handlers need time. A loop counts the minutes, so no thread and no real clock is needed. */
public final class DelayedAnswerDemo {
    private DelayedAnswerDemo() {}

    /** Returns who answered the call for help. */
    public static String callForHelp(Consumer<String> log, int guardMinutes, int sergeantMinutes) {
        require(guardMinutes > 0 && sergeantMinutes > 0, "a handler needs at least 1 minute");
        HelpCall call = new HelpCall(log);
        HelpHandler sergeant = new TimeLimitHandler("sergeant", sergeantMinutes, call, new CaptainOnDuty(call));
        HelpHandler guard = new TimeLimitHandler("guard", guardMinutes, call, sergeant);
        guard.receive(0);
        for (int minute = 1; minute <= 2 * TimeLimitHandler.LIMIT_MINUTES; minute++) {
            guard.onMinute(minute);
            sergeant.onMinute(minute);
        }
        return call.helper();
    }

    /** Returns who signed. */
    public static String purchase(Consumer<String> log, int gold) {
        Queue<Runnable> tasks = new ArrayDeque<>();
        Executor executor = tasks::add;
        FutureApprover queen = price -> CompletableFuture.completedFuture("the queen");
        FutureApprover quartermaster = new SlowOfficer("quartermaster", 20, executor, log, queen);
        FutureApprover sergeant = new SlowOfficer("sergeant", 10, executor, log, quartermaster);
        CompletableFuture<String> signer = sergeant.sign(gold);
        log.accept("sign(" + gold + ") has returned. The future "
                + (signer.isDone() ? "is complete." : "has no answer yet."));
        for (int minute = 1; !tasks.isEmpty(); minute++) {
            log.accept("Minute " + minute + ":");
            tasks.remove().run();
        }
        log.accept("The future now holds: " + signer.join() + ".");
        return signer.join();
    }
}
