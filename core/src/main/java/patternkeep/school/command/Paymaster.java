package patternkeep.school.command;

import static patternkeep.rules.DesignPattern.COMMAND;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import patternkeep.rules.Role;
import patternkeep.rules.effects.Subject;
import patternkeep.school.command.Errand.DrawOnChest;
import patternkeep.school.command.Errand.FillPurse;
import patternkeep.school.command.Errand.HasHeads;
import patternkeep.school.command.Errand.Price;
import patternkeep.school.command.Errand.Promise;
import patternkeep.school.command.Errand.WagesAreLeft;
import patternkeep.tools.chains.Chain;
import patternkeep.tools.chains.ChainEvent;
import patternkeep.tools.chains.Executor;
import patternkeep.tools.chains.Rescue;
import patternkeep.tools.chains.Sequence;
import patternkeep.tools.chains.Tracking;
import patternkeep.tools.chains.Transaction;

/** Pays bounties with the executors that run the console's macros. */
@Role(pattern = COMMAND, as = "client")
final class Paymaster {
    private final Subject<ChainEvent<Errand>> events = new Subject<>();
    private final List<Errand> begun = new ArrayList<>();
    private final Tracking<Errand, Claim> tracking =
            new Tracking<>(Errand::execute, (errand, claim) -> begun.add(errand));

    static Chain<Errand> bounty() {
        List<Errand> before = List.of(new HasHeads());
        List<Errand> work = List.of(new Price(), new FillPurse(), new DrawOnChest());
        List<Errand> after = List.of(new WagesAreLeft());
        List<Errand> handler = List.of(new Price(), new Promise());
        return new Chain<>("bounty", before, work, after, Optional.of(handler));
    }

    Executor<Chain<Errand>, Claim> plain() {
        return new Sequence<>(Errand::execute, events);
    }

    Executor<Chain<Errand>, Claim> tracked() {
        return new Sequence<>(tracking, events);
    }

    Executor<Chain<Errand>, Claim> allOrNothing() {
        return new Transaction<>(plain(), Claim::savepoint);
    }

    Executor<Chain<Errand>, Claim> rescued() {
        // Outside the transaction, so that the handler starts from a clean claim.
        return new Rescue<>(allOrNothing(), Errand::execute, failure -> true);
    }

    Subject<ChainEvent<Errand>> events() {
        return events;
    }

    /** What the tracking executor saw begin. */
    List<Errand> begun() {
        return List.copyOf(begun);
    }

    /** What the tracking executor saw fail. */
    List<Errand> blamed() {
        return tracking.trail();
    }
}
