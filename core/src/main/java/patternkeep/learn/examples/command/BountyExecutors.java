package patternkeep.learn.examples.command;

import static patternkeep.rules.DesignPattern.COMMAND;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import patternkeep.learn.examples.command.BountyCommand.DrawOnChest;
import patternkeep.learn.examples.command.BountyCommand.FillPurse;
import patternkeep.learn.examples.command.BountyCommand.HasHeads;
import patternkeep.learn.examples.command.BountyCommand.Price;
import patternkeep.learn.examples.command.BountyCommand.Promise;
import patternkeep.learn.examples.command.BountyCommand.WagesAreLeft;
import patternkeep.rules.Role;
import patternkeep.rules.effects.Subject;
import patternkeep.script.chains.CommandChain;
import patternkeep.script.chains.CommandChainEvent;
import patternkeep.script.chains.CommandExecutor;
import patternkeep.script.chains.FailureHandlingExecutor;
import patternkeep.script.chains.FailureTraceExecutor;
import patternkeep.script.chains.SequentialExecutor;
import patternkeep.script.chains.TransactionExecutor;

/** Builds the bounty's chain, and executors for it. The console's macros use the same executors. */
@Role(pattern = COMMAND, as = "client")
final class BountyExecutors {
    private final Subject<CommandChainEvent<BountyCommand>> events = new Subject<>();
    private final List<BountyCommand> begun = new ArrayList<>();
    private final FailureTraceExecutor<BountyCommand, BountyCommandContext> tracking =
            new FailureTraceExecutor<>(BountyCommand::execute, (command, claim) -> begun.add(command));

    static CommandChain<BountyCommand> bountyChain() {
        List<BountyCommand> before = List.of(new HasHeads());
        List<BountyCommand> work = List.of(new Price(), new FillPurse(), new DrawOnChest());
        List<BountyCommand> after = List.of(new WagesAreLeft());
        List<BountyCommand> handler = List.of(new Price(), new Promise());
        return new CommandChain<>("bounty", before, work, after, Optional.of(handler));
    }

    CommandExecutor<CommandChain<BountyCommand>, BountyCommandContext> plain() {
        return new SequentialExecutor<>(BountyCommand::execute, events);
    }

    CommandExecutor<CommandChain<BountyCommand>, BountyCommandContext> tracked() {
        return new SequentialExecutor<>(tracking, events);
    }

    CommandExecutor<CommandChain<BountyCommand>, BountyCommandContext> allOrNothing() {
        return new TransactionExecutor<>(plain(), BountyCommandContext::savepoint);
    }

    CommandExecutor<CommandChain<BountyCommand>, BountyCommandContext> rescued() {
        // Outside the transaction, so that the handler starts from a clean claim.
        return new FailureHandlingExecutor<>(allOrNothing(), BountyCommand::execute, failure -> true);
    }

    Subject<CommandChainEvent<BountyCommand>> events() {
        return events;
    }

    /** The commands that began under the tracking executor. */
    List<BountyCommand> begun() {
        return List.copyOf(begun);
    }

    /** The commands that failed under the tracking executor. */
    List<BountyCommand> failed() {
        return tracking.failureTrace();
    }
}
