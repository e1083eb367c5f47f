package patternkeep.learn.examples.chain.delayed;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import patternkeep.rules.Role;

/** Decides in a task of the executor. Only then does it answer, or pass the request on. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "handler")
record SlowOfficer(String name, int limit, Executor executor, Consumer<String> log, FutureApprover next)
        implements FutureApprover {
    @Override
    public CompletableFuture<String> sign(int gold) {
        // This only adds a task. The task runs later.
        var decision = CompletableFuture.supplyAsync(() -> decide(gold), executor);
        return decision.thenCompose(approved -> {
            if (approved) {
                return CompletableFuture.completedFuture("the " + name);
            }
            return next.sign(gold);
        });
    }

    boolean decide(int gold) {
        boolean approved = gold <= limit;
        log.accept("  The " + name + (approved ? " signs." : " passes the request on."));
        return approved;
    }
}
