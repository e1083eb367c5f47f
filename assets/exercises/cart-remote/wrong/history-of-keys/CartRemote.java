// Fails: Undo reverses the command that ran, even if its key has changed
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

interface CartCommand {
    void execute();

    void undo();
}

record MoveCartCommand(MineCart cart) implements CartCommand {
    @Override
    public void execute() {
        cart.move(1);
    }

    @Override
    public void undo() {
        cart.move(-1);
    }
}

record LoadOreCommand(MineCart cart) implements CartCommand {
    @Override
    public void execute() {
        cart.setOre(cart.ore() + 5);
    }

    @Override
    public void undo() {
        cart.setOre(cart.ore() - 5);
    }
}

class DumpCommand implements CartCommand {
    private final MineCart cart;
    private final Deque<Integer> dumped = new ArrayDeque<>();

    DumpCommand(MineCart cart) {
        this.cart = cart;
    }

    @Override
    public void execute() {
        dumped.push(cart.ore());
        cart.setOre(0);
    }

    @Override
    public void undo() {
        cart.setOre(dumped.pop());
    }
}

public class CartRemote {
    private final Map<String, CartCommand> commands = new HashMap<>();
    private final Deque<String> history = new ArrayDeque<>();

    public CartRemote(MineCart cart) {
        bind("M", new MoveCartCommand(cart));
        bind("L", new LoadOreCommand(cart));
        bind("D", new DumpCommand(cart));
    }

    void bind(String key, CartCommand command) {
        commands.put(key, command);
    }

    CartCommand commandFor(String key) {
        return commands.get(key);
    }

    public void press(String key) {
        CartCommand command = commands.get(key);
        if (command != null) {
            command.execute();
            history.push(key);
        }
    }

    public void undo() {
        if (!history.isEmpty()) {
            commands.get(history.pop()).undo();
        }
    }
}
