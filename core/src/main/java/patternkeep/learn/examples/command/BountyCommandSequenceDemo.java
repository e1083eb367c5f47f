package patternkeep.learn.examples.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import patternkeep.script.chains.CommandChainEvent;
import patternkeep.script.chains.CommandExecutor;
import patternkeep.script.chains.FailureHandlingExecutor;
import patternkeep.script.chains.FailureTraceExecutor;
import patternkeep.script.chains.GuardedCommandSequence;
import patternkeep.script.chains.TransactionExecutor;
import patternkeep.script.lesson.DrillContext;

/** Runs the bounty's chain on one claim, and prints the result. */
final class BountyCommandSequenceDemo {
    private final DrillContext drill;
    private final BountyCommandContext claim;
    private final BountyExecutors executors = new BountyExecutors();

    BountyCommandSequenceDemo(DrillContext drill, int kills, int chest) {
        this.drill = drill;
        this.claim = new BountyCommandContext(kills, chest);
    }

    void pay(String style) {
        runAndPrint(
                switch (style) {
                    case "plain" -> executors.plain();
                    case "tracking" -> executors.tracked();
                    case "transaction" -> executors.allOrNothing();
                    case "rescue" -> executors.rescued();
                    default -> throw new IllegalArgumentException("choose plain, tracking, transaction or rescue");
                });
    }

    /** Each name wraps the executors before it. */
    void payThrough(String... names) {
        List<FailureTraceExecutor<?, ?>> trackers = new ArrayList<>();
        CommandExecutor<GuardedCommandSequence<PayBountyStepCommand>, BountyCommandContext> executor =
                executors.plain();
        for (String name : names) {
            executor = switch (name) {
                case "tracking" -> new FailureTraceExecutor<>(executor, (chain, context) -> {});
                case "transaction" -> new TransactionExecutor<>(executor, BountyCommandContext::savepoint);
                case "rescue" ->
                    new FailureHandlingExecutor<>(executor, PayBountyStepCommand::execute, failure -> true);
                default -> throw new IllegalArgumentException("choose tracking, transaction or rescue");
            };
            if (executor instanceof FailureTraceExecutor<?, ?> tracker) {
                trackers.add(tracker);
            }
        }
        runAndPrint(executor);
        boolean tracked =
                trackers.stream().anyMatch(tracker -> !tracker.failureTrace().isEmpty());
        drill.print(tracked ? "  Tracking recorded a failure." : "  No failure was recorded.");
        drill.setVariable("tracked", tracked);
    }

    private void runAndPrint(
            CommandExecutor<GuardedCommandSequence<PayBountyStepCommand>, BountyCommandContext> executor) {
        executors.events().subscribe(this::printCommandResult);
        attempt(executor).ifPresent(reason -> drill.print("  The chain stops: " + reason + "."));
        if (!executors.begun().isEmpty()) {
            drill.print("  Started: " + names(executors.begun()) + ".");
            drill.print("  Failed: " + (executors.failed().isEmpty() ? "none" : names(executors.failed())) + ".");
        }
        String debt = claim.owed > 0 ? ", owed " + claim.owed : "";
        drill.print("  Result: purse " + claim.purse + ", chest " + claim.chest + debt);
        drill.setVariable("purse", claim.purse);
        drill.setVariable("chest", claim.chest);
        drill.setVariable("owed", claim.owed);
    }

    /** Prints the events of the whole chain, and not those of its commands. */
    void printChainEvents() {
        List<String> heard = new ArrayList<>();
        executors.events().subscribe(event -> {
            if (event.command().isEmpty()) {
                heard.add(event.stage().name());
            }
        });
        String reason =
                attempt(executors.plain()).map(words -> " (" + words + ")").orElse("");
        drill.print("  " + String.join(", ", heard) + reason);
    }

    private void printCommandResult(CommandChainEvent<PayBountyStepCommand> event) {
        if (event.stage() == CommandChainEvent.Stage.COMMAND_END) {
            event.command()
                    .filter(event.chain().commands()::contains)
                    .ifPresent(command -> drill.print("  " + names(List.of(command)) + ": bounty " + claim.bounty
                            + ", purse " + claim.purse + ", chest " + claim.chest));
        }
    }

    /** Prints the claim and runs the chain. Returns why it failed, if it did. */
    private Optional<String> attempt(
            CommandExecutor<GuardedCommandSequence<PayBountyStepCommand>, BountyCommandContext> executor) {
        drill.print("Goblins killed: " + claim.kills + ". Gold in the chest: " + claim.chest + ".");
        try {
            executor.execute(BountyExecutors.bountyChain(), claim);
            return Optional.empty();
        } catch (IllegalStateException failure) {
            return Optional.ofNullable(failure.getMessage());
        }
    }

    private static String names(List<PayBountyStepCommand> commands) {
        return commands.stream()
                .map(command -> command.getClass().getSimpleName())
                .collect(Collectors.joining(", "));
    }
}
