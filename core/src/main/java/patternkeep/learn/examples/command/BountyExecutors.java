package patternkeep.learn.examples.command;

import static patternkeep.rules.DesignPattern.COMMAND;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import patternkeep.learn.examples.command.PayBountyStepCommand.DrawOnChest;
import patternkeep.learn.examples.command.PayBountyStepCommand.FillPurse;
import patternkeep.learn.examples.command.PayBountyStepCommand.HasHeads;
import patternkeep.learn.examples.command.PayBountyStepCommand.Price;
import patternkeep.learn.examples.command.PayBountyStepCommand.Promise;
import patternkeep.learn.examples.command.PayBountyStepCommand.WagesAreLeft;
import patternkeep.rules.Role;
import patternkeep.rules.effects.Subject;
import patternkeep.script.chains.CommandChainEvent;
import patternkeep.script.chains.CommandExecutor;
import patternkeep.script.chains.FailureHandlingExecutor;
import patternkeep.script.chains.FailureTraceExecutor;
import patternkeep.script.chains.GuardedCommandSequence;
import patternkeep.script.chains.SequentialExecutor;
import patternkeep.script.chains.TransactionExecutor;

/** Builds the bounty's chain, and executors for it. The console's macros use the same executors. */
@Role(pattern = COMMAND, as = "client")
final class BountyExecutors {
    private final Subject<CommandChainEvent<PayBountyStepCommand>> events = new Subject<>();
    private final List<PayBountyStepCommand> begun = new ArrayList<>();
    private final FailureTraceExecutor<PayBountyStepCommand, BountyCommandContext> tracking =
            new FailureTraceExecutor<>(PayBountyStepCommand::execute, (command, claim) -> begun.add(command));

    static GuardedCommandSequence<PayBountyStepCommand> bountyChain() {
        List<PayBountyStepCommand> before = List.of(new HasHeads());
        List<PayBountyStepCommand> work = List.of(new Price(), new FillPurse(), new DrawOnChest());
        List<PayBountyStepCommand> after = List.of(new WagesAreLeft());
        List<PayBountyStepCommand> handler = List.of(new Price(), new Promise());
        return new GuardedCommandSequence<>("bounty", before, work, after, Optional.of(handler));
    }

    CommandExecutor<GuardedCommandSequence<PayBountyStepCommand>, BountyCommandContext> plain() {
        return new SequentialExecutor<>(PayBountyStepCommand::execute, events);
    }

    CommandExecutor<GuardedCommandSequence<PayBountyStepCommand>, BountyCommandContext> tracked() {
        return new SequentialExecutor<>(tracking, events);
    }

    CommandExecutor<GuardedCommandSequence<PayBountyStepCommand>, BountyCommandContext> allOrNothing() {
        return new TransactionExecutor<>(plain(), BountyCommandContext::savepoint);
    }

    CommandExecutor<GuardedCommandSequence<PayBountyStepCommand>, BountyCommandContext> rescued() {
        // Outside the transaction, so the handler gets the restored claim.
        return new FailureHandlingExecutor<>(allOrNothing(), PayBountyStepCommand::execute, failure -> true);
    }

    Subject<CommandChainEvent<PayBountyStepCommand>> events() {
        return events;
    }

    /** The commands that began under the tracking executor. */
    List<PayBountyStepCommand> begun() {
        return List.copyOf(begun);
    }

    /** The commands that failed under the tracking executor. */
    List<PayBountyStepCommand> failed() {
        return tracking.failureTrace();
    }
}
