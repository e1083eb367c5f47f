// Fails: The old actions are commands that a new command can use
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

interface CartCommand {
    void execute();

    void undo();
}

public class CartRemote {
    private final MineCart cart;
    private final Deque<String> history = new ArrayDeque<>();
    private final Deque<Integer> dumped = new ArrayDeque<>();

    private final Map<String, CartCommand> extra = new HashMap<>();
    private final Deque<CartCommand> extraHistory = new ArrayDeque<>();

    public CartRemote(MineCart cart) {
        this.cart = cart;
    }

    void bind(String key, CartCommand command) {
        extra.put(key, command);
    }

    CartCommand commandFor(String key) {
        return extra.get(key);
    }

    /** M moves the cart, L loads ore, and D dumps all the ore. */
    public void press(String key) {
        if (extra.containsKey(key)) {
            extra.get(key).execute();
            extraHistory.push(extra.get(key));
            history.push("extra");
            return;
        }
        switch (key) {
            case "M" -> cart.move(1);
            case "L" -> cart.setOre(cart.ore() + 5);
            case "D" -> {
                dumped.push(cart.ore());
                cart.setOre(0);
            }
            default -> {
                return;
            }
        }
        history.push(key);
    }

    /** Reverses the latest action, if there is one. */
    public void undo() {
        if (history.isEmpty()) {
            return;
        }
        switch (history.pop()) {
            case "M" -> cart.move(-1);
            case "L" -> cart.setOre(cart.ore() - 5);
            case "D" -> cart.setOre(dumped.pop());
            default -> extraHistory.pop().undo();
        }
    }
}
