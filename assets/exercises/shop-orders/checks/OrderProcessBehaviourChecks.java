import java.util.List;
import patternkeep.learn.checks.*;

public class OrderProcessBehaviourChecks {
    @Check("Orders take the same steps as before")
    void steps(Checker check) {
        int price = check.randomInt(10, 500);
        OrderProcess process = new OrderProcess();
        expect(check, process, "The order was in stock, and could be paid.",
                new ShopOrder(price, true, price),
                List.of("reserve", "charge", "ship"));
        expect(check, process, "The customer had too little money.",
                new ShopOrder(price, true, price - 1),
                List.of("reserve", "charge", "release", "cancel"));
        expect(check, process, "The order was not in stock.",
                new ShopOrder(price, false, price),
                List.of("reserve", "cancel"));
    }

    private void expect(Checker check, OrderProcess process, String done,
            ShopOrder order, List<String> steps) {
        check.step(done);
        check.equal(done + " The result of run", steps, process.run(order));
        check.equal(done + " Methods of the order that were called",
                steps, order.done());
    }
}
