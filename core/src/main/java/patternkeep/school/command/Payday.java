package patternkeep.school.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import patternkeep.rules.Subscription;
import patternkeep.tools.chains.Chain;
import patternkeep.tools.chains.ChainEvent;
import patternkeep.tools.chains.Executor;
import patternkeep.tools.console.Yard;

/** Takes one claim to the paymaster, and tells what came of it. */
final class Payday {
    private final Yard yard;
    private final Claim claim;
    private final Paymaster paymaster = new Paymaster();

    Payday(Yard yard, int heads, int chest) {
        this.yard = yard;
        this.claim = new Claim(heads, chest);
    }

    void pay(String style) {
        Executor<Chain<Errand>, Claim> executor = switch (style) {
            case "plain" -> paymaster.plain();
            case "tracking" -> paymaster.tracked();
            case "transaction" -> paymaster.allOrNothing();
            case "rescue" -> paymaster.rescued();
            default -> throw new IllegalArgumentException("choose plain, tracking, transaction or rescue");
        };
        settle(executor);
    }

    void payThrough(String... names) {
        Wrappers wrappers = new Wrappers();
        settle(wrappers.around(paymaster.plain(), names));
        yard.say(wrappers.sawFailure() ? "  Tracking saw a failure." : "  Nobody tracked a failure.");
        yard.keep("tracked", wrappers.sawFailure());
    }

    private void settle(Executor<Chain<Errand>, Claim> executor) {
        yard.say(opening() + ".");
        Subscription listening = paymaster.events().subscribe(this::tellWork);
        attempt(executor).ifPresent(reason -> yard.say("  The chain stops: " + reason + "."));
        listening.close();
        if (!paymaster.begun().isEmpty()) {
            yard.say("  Begun: " + names(paymaster.begun()) + ".");
            yard.say("  Failed: " + (paymaster.blamed().isEmpty() ? "none" : names(paymaster.blamed())) + ".");
        }
        String debt = claim.owed > 0 ? ", owed " + claim.owed : "";
        yard.say("  In the end: purse " + claim.purse + ", chest " + claim.chest + debt);
        yard.keep("purse", claim.purse);
        yard.keep("chest", claim.chest);
        yard.keep("owed", claim.owed);
    }

    /** Tells only what an observer hears of the chain as a whole. */
    void listen() {
        List<String> heard = new ArrayList<>();
        Subscription listening = paymaster.events().subscribe(event -> {
            if (event.command().isEmpty()) {
                heard.add(event.stage().name());
            }
        });
        yard.say(opening() + ".");
        String reason =
                attempt(paymaster.plain()).map(words -> " (" + words + ")").orElse("");
        listening.close();
        yard.say("  " + String.join(", ", heard) + reason);
    }

    private void tellWork(ChainEvent<Errand> event) {
        if (event.stage() == ChainEvent.Stage.COMMAND_END) {
            event.command()
                    .filter(event.chain().commands()::contains)
                    .ifPresent(errand -> yard.say("  " + names(List.of(errand)) + ": bounty " + claim.bounty
                            + ", purse " + claim.purse + ", chest " + claim.chest));
        }
    }

    private String opening() {
        return "Goblins slain: " + claim.heads + ". Gold in the chest: " + claim.chest;
    }

    /** Returns why it failed, if it did. */
    private Optional<String> attempt(Executor<Chain<Errand>, Claim> executor) {
        try {
            executor.execute(Paymaster.bounty(), claim);
            return Optional.empty();
        } catch (IllegalStateException failure) {
            return Optional.ofNullable(failure.getMessage());
        }
    }

    private static String names(List<Errand> errands) {
        return errands.stream().map(errand -> errand.getClass().getSimpleName()).collect(Collectors.joining(", "));
    }
}
