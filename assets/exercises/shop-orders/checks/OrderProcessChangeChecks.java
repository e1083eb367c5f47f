import java.util.ArrayList;
import java.util.List;
import patternkeep.learn.checks.*;

public class OrderProcessChangeChecks {
    private static final String NEEDS = "a method setStep that accepts a name,"
            + " a lambda order -> true or false, and two more names";

    private int tries;

    @Check(value = "A new step has one route for success and one for failure",
            needs = NEEDS)
    void routes(Checker check) {
        int limit = check.randomInt(50, 500);
        OrderProcess process = new OrderProcess();
        process.setStep("charge", order -> order.charge(), "ship", "invoice");
        process.setStep(
                "invoice", order -> order.price() < limit, "ship", "release");
        String done = "A failed charge leads to the new step invoice. That"
                + " leads to ship on success, and to release on failure.";
        check.step(done);
        check.equal(done + " invoice succeeded. Steps",
                List.of("reserve", "charge", "invoice", "ship"),
                process.run(new ShopOrder(limit - 1, true, 0)));
        check.equal(done + " invoice failed. Steps",
                List.of("reserve", "charge", "invoice", "release", "cancel"),
                process.run(new ShopOrder(limit, true, 0)));
        check.equal("A charge failed in a second, new OrderProcess. Steps",
                List.of("reserve", "charge", "release", "cancel"),
                new OrderProcess().run(new ShopOrder(1, true, 0)));
    }

    @Check(value = "Each old step can be replaced", needs = NEEDS)
    void replace(Checker check) {
        for (String name : check.shuffled(
                List.of("reserve", "charge", "ship", "release", "cancel"))) {
            OrderProcess process = new OrderProcess();
            process.setStep(name, order -> true, "email", "end");
            process.setStep("email", order -> true, "end", "end");
            boolean pays = name.equals("ship");
            List<String> old = pays
                    ? List.of("reserve", "charge", "ship")
                    : List.of("reserve", "charge", "release", "cancel");
            List<String> before = old.subList(0, old.indexOf(name));
            List<String> steps = new ArrayList<>(before);
            steps.addAll(List.of(name, "email"));
            ShopOrder placed = new ShopOrder(10, true, pays ? 10 : 0);
            String done = "The judge replaced " + name + " with a step that"
                    + " only succeeds, and leads to the new step email.";
            check.step(done);
            check.equal(done + " Steps", steps, process.run(placed));
            check.equal(done + " Methods of the order that were called",
                    before, placed.done());
        }
    }

    @Check(value = "A step can lead to an earlier step", needs = NEEDS)
    void retry(Checker check) {
        int failures = check.randomInt(1, 3);
        OrderProcess process = new OrderProcess();
        process.setStep("charge", order -> ++tries > failures, "ship", "wait");
        process.setStep("wait", order -> true, "charge", "release");
        List<String> steps = new ArrayList<>(List.of("reserve", "charge"));
        for (int i = 0; i < failures; i++) {
            steps.addAll(List.of("wait", "charge"));
        }
        steps.add("ship");
        String done = "A failed charge leads to wait, and wait leads back to"
                + " charge. Charges that fail: " + failures + ".";
        check.step(done);
        check.equal(done + " Steps",
                steps, process.run(new ShopOrder(10, true, 10)));
    }

    @Check(value = "A step can be repeated very often", needs = NEEDS)
    void manyTries(Checker check) {
        int needed = check.randomInt(30, 45);
        OrderProcess process = new OrderProcess();
        process.setStep("charge", order -> ++tries == needed, "ship", "charge");
        String done = "A failed charge leads to charge again. It succeeds at"
                + " try number " + needed + ".";
        check.step(done);
        check.equal(done + " The number of steps",
                needed + 2, process.run(new ShopOrder(10, true, 10)).size());
    }

    @Check(value = "An exception is a failure", needs = NEEDS)
    void exception(Checker check) {
        RuntimeException problem = check.pick(
                new IllegalStateException("the bank does not answer"),
                new IllegalArgumentException("the card number is wrong"));
        OrderProcess process = new OrderProcess();
        process.setStep("charge", order -> {
            throw problem;
        }, "ship", "release");
        String done = "The judge's charge step throws an exception. Its next"
                + " step on failure is release.";
        check.step(done);
        check.equal(done + " Steps",
                List.of("reserve", "charge", "release", "cancel"),
                process.run(new ShopOrder(10, true, 10)));
    }
}
