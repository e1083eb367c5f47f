import java.util.ArrayList;
import java.util.List;
import patternkeep.learn.checks.*;

public class CartRemoteBehaviourChecks {
    @Check("The keys M, L and D do the same as before")
    void keys(Checker check) {
        check.step("The judge pressed M on a new remote.");
        int moves = check.randomInt(1, 5);
        int ore = check.randomInt(1, 30);
        MineCart cart = new MineCart();
        cart.setOre(ore);
        CartRemote remote = new CartRemote(cart);
        CartRemote other = new CartRemote(new MineCart());
        for (int i = 0; i < moves; i++) {
            remote.press("M");
        }
        check.step("The judge called undo on a second, unused remote.");
        other.undo();
        check.equal("Presses of M: " + moves + ". The cart's position",
                moves, cart.position());
        check.step("The judge pressed L, then D.");
        remote.press("L");
        check.equal("The cart had " + ore + " ore, and L was pressed. Ore",
                ore + 5, cart.ore());
        remote.press("D");
        check.equal("D was pressed. Ore", 0, cart.ore());
    }

    @Check("Undo reverses each action, the latest first")
    void undo(Checker check) {
        check.step("The judge pressed D, L and M.");
        MineCart cart = new MineCart();
        cart.setOre(check.randomInt(6, 30));
        CartRemote remote = new CartRemote(cart);
        List<String> keys = new ArrayList<>(List.of("D", "L"));
        keys.addAll(check.shuffled(List.of("M", "D", "L")));
        List<String> before = new ArrayList<>();
        for (String key : keys) {
            before.add(describe(cart));
            remote.press(key);
        }
        check.step("The judge pressed X, which has no command.");
        remote.press("X");
        String done = "The judge pressed " + keys + ", and then X, which has"
                + " no command. Calls of undo: ";
        for (int calls = 1; calls <= keys.size() + 1; calls++) {
            check.step(done + calls + ".");
            remote.undo();
            check.equal(done + calls + ". The cart",
                    before.get(Math.max(0, keys.size() - calls)),
                    describe(cart));
        }
    }

    private String describe(MineCart cart) {
        return "position " + cart.position() + ", ore " + cart.ore();
    }
}
