package patternkeep.learn.examples.command;

import static patternkeep.rules.DesignPattern.COMMAND;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import patternkeep.learn.examples.command.PayBountyStepCommand.DrawOnChest;
import patternkeep.learn.examples.command.PayBountyStepCommand.FillPurse;
import patternkeep.learn.examples.command.PayBountyStepCommand.Price;
import patternkeep.learn.examples.command.PayBountyStepCommand.Promise;
import patternkeep.rules.Role;

/** Runs named steps. Each step has one next step for success, and another for failure. */
@Role(pattern = COMMAND, as = "invoker")
record RoutingInvoker(Map<String, Route> routes) {
    private static final String END = "end";

    /** A command, and the names of the two steps that can follow it. */
    record Route(PayBountyStepCommand command, String onSuccess, String onFailure) {}

    static Map<String, Route> bountyRoutes() {
        return Map.of(
                "price", new Route(new Price(), "take", END),
                "take", new Route(new DrawOnChest(), "pay", "promise"),
                "pay", new Route(new FillPurse(), END, END),
                "promise", new Route(new Promise(), END, END));
    }

    /** Returns the names of the steps that ran. */
    List<String> run(String first, BountyCommandContext claim) {
        List<String> path = new ArrayList<>();
        String step = first;
        while (!step.equals(END)) {
            path.add(step);
            Route route = Objects.requireNonNull(routes.get(step), step);
            step = follow(route, claim);
        }
        return path;
    }

    private String follow(Route route, BountyCommandContext claim) {
        try {
            route.command().execute(claim);
            return route.onSuccess();
        } catch (IllegalStateException failure) {
            return route.onFailure();
        }
    }
}
