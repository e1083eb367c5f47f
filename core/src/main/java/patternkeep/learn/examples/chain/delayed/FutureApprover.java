package patternkeep.learn.examples.chain.delayed;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import java.util.concurrent.CompletableFuture;
import patternkeep.rules.Role;

/** A handler that returns at once, and gives its answer later. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "handler")
interface FutureApprover {
    /** Returns a future that will hold who signed. */
    CompletableFuture<String> sign(int gold);
}
