package patternkeep.learn.examples.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import patternkeep.rules.Subscription;
import patternkeep.script.chains.CommandChain;
import patternkeep.script.chains.CommandChainEvent;
import patternkeep.script.chains.CommandExecutor;
import patternkeep.script.lesson.DrillContext;

/** Runs the bounty's chain on one claim, and prints the result. */
final class BountyChainDemo {
    private final DrillContext drill;
    private final BountyClaim claim;
    private final BountyExecutors executors = new BountyExecutors();

    BountyChainDemo(DrillContext drill, int kills, int chest) {
        this.drill = drill;
        this.claim = new BountyClaim(kills, chest);
    }

    void pay(String style) {
        CommandExecutor<CommandChain<BountyCommand>, BountyClaim> executor = switch (style) {
            case "plain" -> executors.plain();
            case "tracking" -> executors.tracked();
            case "transaction" -> executors.allOrNothing();
            case "rescue" -> executors.rescued();
            default -> throw new IllegalArgumentException("choose plain, tracking, transaction or rescue");
        };
        runAndPrint(executor);
    }

    void payThrough(String... names) {
        ExecutorStackBuilder builder = new ExecutorStackBuilder();
        runAndPrint(builder.wrap(executors.plain(), names));
        drill.print(builder.sawFailure() ? "  Tracking saw a failure." : "  Nobody tracked a failure.");
        drill.setVariable("tracked", builder.sawFailure());
    }

    private void runAndPrint(CommandExecutor<CommandChain<BountyCommand>, BountyClaim> executor) {
        drill.print(describeClaim() + ".");
        Subscription subscription = executors.events().subscribe(this::printCommandResult);
        attempt(executor).ifPresent(reason -> drill.print("  The chain stops: " + reason + "."));
        subscription.close();
        if (!executors.begun().isEmpty()) {
            drill.print("  Begun: " + names(executors.begun()) + ".");
            drill.print("  Failed: " + (executors.failed().isEmpty() ? "none" : names(executors.failed())) + ".");
        }
        String debt = claim.owed > 0 ? ", owed " + claim.owed : "";
        drill.print("  In the end: purse " + claim.purse + ", chest " + claim.chest + debt);
        drill.setVariable("purse", claim.purse);
        drill.setVariable("chest", claim.chest);
        drill.setVariable("owed", claim.owed);
    }

    /** Prints the events of the whole chain, and not those of its commands. */
    void printChainEvents() {
        List<String> heard = new ArrayList<>();
        Subscription subscription = executors.events().subscribe(event -> {
            if (event.command().isEmpty()) {
                heard.add(event.stage().name());
            }
        });
        drill.print(describeClaim() + ".");
        String reason =
                attempt(executors.plain()).map(words -> " (" + words + ")").orElse("");
        subscription.close();
        drill.print("  " + String.join(", ", heard) + reason);
    }

    private void printCommandResult(CommandChainEvent<BountyCommand> event) {
        if (event.stage() == CommandChainEvent.Stage.COMMAND_END) {
            event.command()
                    .filter(event.chain().commands()::contains)
                    .ifPresent(command -> drill.print("  " + names(List.of(command)) + ": bounty " + claim.bounty
                            + ", purse " + claim.purse + ", chest " + claim.chest));
        }
    }

    private String describeClaim() {
        return "Goblins slain: " + claim.kills + ". Gold in the chest: " + claim.chest;
    }

    /** Returns why it failed, if it did. */
    private Optional<String> attempt(CommandExecutor<CommandChain<BountyCommand>, BountyClaim> executor) {
        try {
            executor.execute(BountyExecutors.bountyChain(), claim);
            return Optional.empty();
        } catch (IllegalStateException failure) {
            return Optional.ofNullable(failure.getMessage());
        }
    }

    private static String names(List<BountyCommand> commands) {
        return commands.stream()
                .map(command -> command.getClass().getSimpleName())
                .collect(Collectors.joining(", "));
    }
}
