import java.util.ArrayDeque;
import java.util.Deque;

public class CartRemote {
    private final MineCart cart;
    private final Deque<String> history = new ArrayDeque<>();
    private final Deque<Integer> dumped = new ArrayDeque<>();

    public CartRemote(MineCart cart) {
        this.cart = cart;
    }

    /** M moves the cart, L loads ore, and D dumps all the ore. */
    public void press(String key) {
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
        }
    }
}
