package patternkeep.school.command;

import java.util.ArrayList;
import java.util.List;
import patternkeep.tools.chains.Chain;
import patternkeep.tools.chains.Executor;
import patternkeep.tools.chains.Rescue;
import patternkeep.tools.chains.Tracking;
import patternkeep.tools.chains.Transaction;

/** Stacks the console's executors round a bounty's chain, in whatever order the learner asks. */
final class Wrappers {
    private final List<Tracking<Chain<Errand>, Claim>> trackers = new ArrayList<>();

    /** The first name is the innermost. */
    Executor<Chain<Errand>, Claim> around(Executor<Chain<Errand>, Claim> core, String... names) {
        Executor<Chain<Errand>, Claim> executor = core;
        for (String name : names) {
            executor = switch (name) {
                case "tracking" -> tracked(executor);
                case "transaction" -> new Transaction<>(executor, Claim::savepoint);
                case "rescue" -> new Rescue<>(executor, Errand::execute, failure -> true);
                default -> throw new IllegalArgumentException("choose tracking, transaction or rescue");
            };
        }
        return executor;
    }

    boolean sawFailure() {
        return trackers.stream().anyMatch(tracker -> !tracker.trail().isEmpty());
    }

    private Executor<Chain<Errand>, Claim> tracked(Executor<Chain<Errand>, Claim> inner) {
        Tracking<Chain<Errand>, Claim> tracker = new Tracking<>(inner, (chain, claim) -> {});
        trackers.add(tracker);
        return tracker;
    }
}
