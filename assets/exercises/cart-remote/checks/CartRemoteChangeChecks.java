import java.util.List;
import patternkeep.learn.checks.*;

public class CartRemoteChangeChecks {
    private static final String NEEDS = "the interface CartCommand, and the"
            + " methods bind and commandFor in CartRemote";

    private final MineCart cart = new MineCart();

    @Check(value = "A new command shares the history with the old ones",
            needs = NEEDS)
    void newCommand(Checker check) {
        check.step("The judge bound B, pressed keys, and called undo.");
        int tiles = check.randomInt(3, 30);
        CartRemote remote = new CartRemote(cart);
        remote.bind("B", new Boost(cart, tiles));
        List.of("M", "B", "M").forEach(remote::press);
        String done = "The judge's command on B moves " + tiles + " tiles."
                + " The judge pressed M, B and M";
        check.equal(done + ". Position", tiles + 2, cart.position());
        remote.undo();
        check.equal(done + ", and called undo. Position",
                tiles + 1, cart.position());
        remote.undo();
        check.equal(done + ", and called undo twice. Position",
                1, cart.position());
        new CartRemote(new MineCart()).press("B");
        check.equal("The judge pressed B on a second remote, where B has no"
                + " command. Position of the first cart", 1, cart.position());
    }

    @Check(value = "The old actions are commands that a new command can use",
            needs = NEEDS)
    void oldActions(Checker check) {
        check.step("The judge ran and undid commands from commandFor.");
        CartRemote remote = new CartRemote(cart);
        for (String key : List.of("M", "L", "D")) {
            check.isTrue(remote.commandFor(key) != null, "commandFor(\"" + key
                    + "\") returned null. Each old action must be a command.");
        }
        CartRemote other = new CartRemote(new MineCart());
        check.isTrue(
                !check.runSameCode(() -> other.press("M"),
                        () -> other.press("D"), "MineCart"),
                "The keys M and D ran the same code. Give each command its own"
                        + " code, with no test of the key.");
        int ore = check.randomInt(6, 30);
        cart.setOre(ore);
        remote.press("M");
        remote.bind("R",
                new Both(remote.commandFor("D"), remote.commandFor("L")));
        remote.press("R");
        String done = "The cart had " + ore + " ore. The judge pressed M, and"
                + " then R, which runs your commands for D and L";
        check.equal(done + ". Ore", 5, cart.ore());
        remote.undo();
        check.equal(done + ". Ore after one undo", ore, cart.ore());
        remote.undo();
        check.equal(done + ". Position after a second undo",
                0, cart.position());
    }

    @Check(value = "Undo reverses the command that ran, even if its key has"
            + " changed", needs = NEEDS)
    void boundAgain(Checker check) {
        check.step("The judge pressed M, bound M again, and called undo.");
        int tiles = check.randomInt(3, 30);
        CartRemote remote = new CartRemote(cart);
        remote.press("M");
        remote.bind("M", new Boost(cart, tiles));
        remote.press("M");
        String done = "The judge pressed M, bound M to a move of " + tiles
                + " tiles, and pressed M again. Position";
        check.equal(done, 1 + tiles, cart.position());
        remote.undo();
        remote.undo();
        check.equal(done + " after two calls of undo", 0, cart.position());
    }

    record Boost(MineCart cart, int tiles) implements CartCommand {
        @Override
        public void execute() {
            cart.move(tiles);
        }

        @Override
        public void undo() {
            cart.move(-tiles);
        }
    }

    record Both(CartCommand first, CartCommand second) implements CartCommand {
        @Override
        public void execute() {
            first.execute();
            second.execute();
        }

        @Override
        public void undo() {
            second.undo();
            first.undo();
        }
    }
}
