import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;

public class OrderProcess {
    private final Map<String, Function<ShopOrder, String>> next =
            new TreeMap<>();

    public OrderProcess() {
        next.put("reserve", order -> order.reserve() ? "charge" : "cancel");
        next.put("charge", order -> order.charge() ? "ship" : "release");
        next.put("ship", order -> {
            order.ship();
            return "end";
        });
        next.put("release", order -> {
            order.release();
            return "cancel";
        });
        next.put("cancel", order -> {
            order.cancel();
            return "end";
        });
    }

    public void setStep(
            String name, Predicate<ShopOrder> work, String good, String bad) {
        next.put(name, order -> {
            try {
                return work.test(order) ? good : bad;
            } catch (Exception e) {
                return bad;
            }
        });
    }

    public List<String> run(ShopOrder order) {
        return from("reserve", order);
    }

    private LinkedList<String> from(String name, ShopOrder order) {
        if ("end".equals(name)) {
            return new LinkedList<>();
        }
        LinkedList<String> rest = from(next.get(name).apply(order), order);
        rest.addFirst(name);
        return rest;
    }
}
