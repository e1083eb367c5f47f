import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Stack;
import java.util.TreeMap;

public class CartRemote {
    private record Pair(Runnable forward, Runnable back)
            implements CartCommand {
        public void execute() {
            forward.run();
        }

        public void undo() {
            back.run();
        }
    }

    private final Map<String, CartCommand> keys = new TreeMap<>();
    private final List<Runnable> reverses = new ArrayList<>();

    public CartRemote(MineCart cart) {
        Stack<Integer> amounts = new Stack<>();
        Runnable restoreOre = () -> cart.setOre(amounts.pop());
        keys.put("M", new Pair(() -> cart.move(1), () -> cart.move(-1)));
        keys.put("L", new Pair(
                () -> cart.setOre(amounts.push(cart.ore()) + 5), restoreOre));
        keys.put("D", new Pair(() -> {
            amounts.push(cart.ore());
            cart.setOre(0);
        }, restoreOre));
    }

    public void bind(String key, CartCommand command) {
        keys.put(key, command);
    }

    public CartCommand commandFor(String key) {
        return keys.get(key);
    }

    public void press(String key) {
        Optional.ofNullable(keys.get(key)).ifPresent(command -> {
            command.execute();
            reverses.add(command::undo);
        });
    }

    public void undo() {
        if (reverses.size() > 0) {
            reverses.remove(reverses.size() - 1).run();
        }
    }
}
