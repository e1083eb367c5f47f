package patternkeep.learn.examples.command;

import static patternkeep.learn.examples.DrillSupport.require;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import patternkeep.script.chains.CommandExecutor;
import patternkeep.script.lesson.DrillContext;

/** Builds and runs the examples of schedules, routes, name mappings, advice, sessions and workflows. */
record CommandVariantDemos(DrillContext drill) {
    private static final int SCHEDULE_TICKS = 6;
    private static final int START_GOLD = 100;
    private static final int PRICE = 30;
    private static final int CHEST_GOLD = 200;

    /** An executor with no type parameters, so that its class object names its whole type. */
    interface BountyStepExecutor extends CommandExecutor<PayBountyStepCommand, BountyCommandContext> {}

    void schedule(int brokenAt, int repairedAt) {
        List<String> events = new ArrayList<>();
        CommandScheduler.Bell bell = new CommandScheduler.Bell(events::add);
        CommandScheduler scheduler = new CommandScheduler(events::add);
        scheduler.every(2, new CommandScheduler.RingBell(bell));
        scheduler.every(4, new CommandScheduler.LightLamp(events::add));
        for (int now = 1; now <= SCHEDULE_TICKS; now++) {
            bell.broken = now >= brokenAt && now < repairedAt;
            scheduler.tick(now);
            for (String event : events) {
                drill.print("Tick " + now + ": " + event + ".");
            }
            events.clear();
        }
    }

    void route(int kills, int chest) {
        BountyCommandContext claim = new BountyCommandContext(kills, chest);
        List<String> path = new RoutingInvoker(RoutingInvoker.bountyRoutes()).run("price", claim);
        drill.print("Chest of " + chest + ": " + String.join(", ", path) + ".");
        drill.print("  You get " + claim.purse + ", and are owed " + claim.owed + ".");
        drill.setVariable("purse", claim.purse);
        drill.setVariable("owed", claim.owed);
    }

    void mapName(String name) {
        NamedValueCommand.SharedValues context =
                new NamedValueCommand.SharedValues(new HashMap<>(Map.of("wages", 200, "bounty", 60)));
        NamedValueCommand command = new NamedValueCommand.AddTax();
        if (name.equals("amount")) {
            drill.print("No mapping:");
        } else {
            drill.print("Read " + name + " in place of amount:");
            command = new NamedValueCommand.WithNames(command, Map.of("amount", name));
        }
        try {
            command.execute(context);
            drill.print("  " + context.values().get(name) + " with tax is "
                    + context.values().get("total") + ".");
        } catch (IllegalStateException failure) {
            drill.print("  Failed: " + failure.getMessage() + ".");
        }
    }

    void advice(int kills, int chest) {
        BountyCommandContext claim = new BountyCommandContext(kills, chest);
        BountyStepExecutor plain = (command, context) -> {
            drill.print("  " + command.getClass().getSimpleName() + " runs.");
            command.execute(context);
        };
        BountyStepExecutor advised = LoggingAdvice.around(BountyStepExecutor.class, plain, drill::print);
        try {
            advised.execute(new PayBountyStepCommand.Price(), claim);
            advised.execute(new PayBountyStepCommand.DrawOnChest(), claim);
        } catch (IllegalStateException failure) {
            drill.print("Failed: " + failure.getMessage() + ".");
        }
    }

    void session(String... requests) {
        GoldAccount account = new GoldAccount(START_GOLD);
        SessionHistory session = new SessionHistory();
        for (String request : requests) {
            if (request.equals("back")) {
                drill.print("You go back.");
                session.back();
            } else {
                session.run(chainFor(request, account));
            }
        }
        drill.setVariable("gold", account.gold());
    }

    private SessionHistory.Chain chainFor(String name, GoldAccount account) {
        Runnable showTitle = () -> drill.print("Screen: " + name);
        Runnable showGold = () -> drill.print("  You have " + account.gold() + " gold.");
        Runnable pay = () -> drill.print(account.charge(PRICE) ? "You buy for " + PRICE + "." : "The shop refuses.");
        return switch (name) {
            case "menu", "shop" -> new SessionHistory.Chain(name, true, List.of(showTitle, showGold));
            case "buy" -> new SessionHistory.Chain(name, false, List.of(pay, showGold));
            default -> throw new IllegalArgumentException("choose menu, shop, buy or back");
        };
    }

    void workflow(int amount, boolean approved) {
        require(amount >= 0 && amount <= CHEST_GOLD, "choose an amount from 0 to " + CHEST_GOLD);
        GoldAccount chest = new GoldAccount(CHEST_GOLD);
        GoldAccount purse = new GoldAccount(0);
        ApprovalWorkflow first = new ApprovalWorkflow(chest, purse, amount);
        first.run();
        drill.print("Waiting: chest " + chest.gold() + ", purse " + purse.gold() + ".");
        String saved = first.save();
        drill.print("Saved: " + saved);

        ApprovalWorkflow second = ApprovalWorkflow.restore(saved, chest, purse);
        drill.print("A new object reads the text.");
        if (approved) {
            drill.print("The queen approves.");
            second.approve();
        }
        second.run();
        drill.print("Now: chest " + chest.gold() + ", purse " + purse.gold() + ".");
        drill.setVariable("chest", chest.gold());
        drill.setVariable("purse", purse.gold());
    }
}
