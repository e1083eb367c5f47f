package patternkeep.learn.examples.command;

import java.util.ArrayList;
import java.util.List;
import patternkeep.script.chains.CommandChain;
import patternkeep.script.chains.CommandExecutor;
import patternkeep.script.chains.FailureHandlingExecutor;
import patternkeep.script.chains.TrackingExecutor;
import patternkeep.script.chains.TransactionExecutor;

/** Wraps an executor in other executors, in the order that the learner chooses. */
final class ExecutorStackBuilder {
    private final List<TrackingExecutor<CommandChain<BountyCommand>, BountyClaim>> trackers = new ArrayList<>();

    /** The first name is the innermost. */
    CommandExecutor<CommandChain<BountyCommand>, BountyClaim> wrap(
            CommandExecutor<CommandChain<BountyCommand>, BountyClaim> core, String... names) {
        CommandExecutor<CommandChain<BountyCommand>, BountyClaim> executor = core;
        for (String name : names) {
            executor = switch (name) {
                case "tracking" -> tracked(executor);
                case "transaction" -> new TransactionExecutor<>(executor, BountyClaim::savepoint);
                case "rescue" -> new FailureHandlingExecutor<>(executor, BountyCommand::execute, failure -> true);
                default -> throw new IllegalArgumentException("choose tracking, transaction or rescue");
            };
        }
        return executor;
    }

    boolean sawFailure() {
        return trackers.stream().anyMatch(tracker -> !tracker.failureTrace().isEmpty());
    }

    private CommandExecutor<CommandChain<BountyCommand>, BountyClaim> tracked(
            CommandExecutor<CommandChain<BountyCommand>, BountyClaim> inner) {
        TrackingExecutor<CommandChain<BountyCommand>, BountyClaim> tracker =
                new TrackingExecutor<>(inner, (chain, claim) -> {});
        trackers.add(tracker);
        return tracker;
    }
}
