import java.util.ArrayList;
import java.util.List;
import patternkeep.learn.checks.*;

public class TreasureChestBehaviourChecks {
    private final List<String> done = new ArrayList<>();

    @Check("The key and the hand work as before")
    void actions(Checker check) {
        check.step("The judge used the key and the hand on a new chest.");
        TreasureChest chest = new TreasureChest();
        check.equal("The name of a new chest", "locked", chest.name());
        use(check, chest, "key", "closed");
        for (int i = check.randomInt(1, 2); i > 0; i--) {
            use(check, chest, "hand", "open");
            use(check, chest, "key", "open");
            use(check, chest, "hand", "closed");
        }
        use(check, chest, "key", "locked");
    }

    @Check("The hand breaks the lock in three uses, counted from locking")
    void pulls(Checker check) {
        check.step("The judge used the key and the hand on a new chest.");
        TreasureChest chest = new TreasureChest();
        for (int i = check.randomInt(1, 2); i > 0; i--) {
            use(check, chest, "hand", "locked");
        }
        TreasureChest other = new TreasureChest();
        other.useHand();
        other.useHand();
        check.equal("The judge used the hand twice on a second chest. name",
                "locked", other.name());
        use(check, chest, "key", "closed");
        use(check, chest, "key", "locked");
        use(check, chest, "hand", "locked");
        use(check, chest, "hand", "locked");
        use(check, chest, "hand", "open");
    }

    private void use(
            Checker check, TreasureChest chest, String tool, String name) {
        if (tool.equals("key")) {
            chest.useKey();
        } else {
            chest.useHand();
        }
        done.add(tool);
        check.equal("The judge used " + done + " on a new chest. name",
                name, chest.name());
    }
}
