// Fails: A step can be repeated very often
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

interface OrderWork {
    boolean execute(ShopOrder order);
}

record OrderStep(OrderWork work, String onSuccess, String onFailure) {
    /** Does the work, and returns the name of the next step. */
    String run(ShopOrder order) {
        try {
            return work.execute(order) ? onSuccess : onFailure;
        } catch (RuntimeException e) {
            return onFailure;
        }
    }
}

public class OrderProcess {
    private final Map<String, OrderStep> steps = new HashMap<>();

    public OrderProcess() {
        setStep("reserve", ShopOrder::reserve, "charge", "cancel");
        setStep("charge", ShopOrder::charge, "ship", "release");
        setStep("ship", succeeds(ShopOrder::ship), "end", "end");
        setStep("release", succeeds(ShopOrder::release), "cancel", "cancel");
        setStep("cancel", succeeds(ShopOrder::cancel), "end", "end");
    }

    void setStep(
            String name, OrderWork work, String onSuccess, String onFailure) {
        steps.put(name, new OrderStep(work, onSuccess, onFailure));
    }

    public List<String> run(ShopOrder order) {
        List<String> ran = new ArrayList<>();
        String name = "reserve";
        while (!name.equals("end") && ran.size() < 20) {
            ran.add(name);
            name = steps.get(name).run(order);
        }
        return ran;
    }

    private static OrderWork succeeds(Consumer<ShopOrder> action) {
        return order -> {
            action.accept(order);
            return true;
        };
    }
}
