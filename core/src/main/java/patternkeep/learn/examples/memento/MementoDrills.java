package patternkeep.learn.examples.memento;

import java.util.ArrayList;
import java.util.List;
import patternkeep.rules.creatures.Creature;
import patternkeep.script.lesson.DrillContext;

/** What the lesson's pages run. */
public final class MementoDrills {
    private MementoDrills() {}

    /** Meets the same blow twice, with the obvious checkpoint in between. */
    public static void obviousRetry(DrillContext yard, int damage) {
        HeroDriver driver = new HeroDriver(yard);
        NaiveCheckpoint checkpoint = new NaiveCheckpoint();
        checkpoint.save(driver.hero());
        driver.printStatus("Saved");
        driver.ambush(damage);
        checkpoint.restore(driver.hero());
        driver.printStatus("Restored");
        driver.ambush(damage);
    }

    /** As {@link #obviousRetry}, with the two calls that the game's checkpoints make. */
    public static void retry(DrillContext yard, int damage) {
        HeroDriver driver = new HeroDriver(yard);
        SnapshotCaretaker caretaker = new SnapshotCaretaker();
        caretaker.save(yard.levelRunner().world());
        driver.printStatus("Saved");
        driver.ambush(damage);
        caretaker.restore(yard.levelRunner());
        driver.printStatus("Restored");
        driver.ambush(damage);
    }

    /** Saves the world, takes the blows, and restores it. */
    public static void detour(DrillContext yard, int... blows) {
        HeroDriver driver = new HeroDriver(yard);
        SnapshotCaretaker caretaker = new SnapshotCaretaker();
        caretaker.save(yard.levelRunner().world());
        driver.printStatus("Saved");
        for (int damage : blows) {
            yard.hit(driver.hero(), damage);
            driver.printStatus("A blow of " + damage);
        }
        caretaker.restore(yard.levelRunner());
        driver.printStatus("Restored");
    }

    /** Places the runes and the gate of {@link #raid}. */
    public static void furnish(DrillContext yard) {
        SaveRestorePuzzle.placeItems(yard.levelRunner().world());
    }

    /** Keeps how many {@code runes} were read, and whether the player came {@code through} the gate. */
    public static void raid(DrillContext yard, Creature guard, String... actions) {
        new SaveRestorePuzzle(yard, guard).play(actions);
    }

    /** Takes a receipt at first and after each bounty, then restores each in turn. */
    public static void receipts(DrillContext yard, int gold, int... bounties) {
        SaveablePurse purse = new SaveablePurse(gold);
        List<SaveablePurse.Receipt> receipts = new ArrayList<>(List.of(purse.save()));
        yard.print("You have " + purse.gold() + " gold, and take receipt 1.");
        for (int bounty : bounties) {
            purse.earn(bounty);
            receipts.add(purse.save());
            yard.print(
                    "A bounty of " + bounty + " makes " + purse.gold() + ". You take receipt " + receipts.size() + ".");
        }
        for (int i = 0; i < receipts.size(); i++) {
            purse.restore(receipts.get(i));
            yard.print("Restore receipt " + (i + 1) + ": " + purse.gold() + " gold.");
        }
    }

    /** Each request is a bounty, "undo" or "redo". Keeps {@code gold}. */
    public static void clerk(DrillContext yard, int gold, String... requests) {
        SaveablePurse purse = new SaveablePurse(gold);
        UndoRedoCaretaker caretaker = new UndoRedoCaretaker(purse);
        for (String request : requests) {
            boolean isBounty = request.matches("[0-9]{1,5}");
            if (isBounty) {
                caretaker.earn(Integer.parseInt(request));
            } else if (request.equals("undo")) {
                caretaker.undo();
            } else if (request.equals("redo")) {
                caretaker.redo();
            } else {
                throw new IllegalArgumentException("ask for undo, redo or a bounty");
            }
            yard.print((isBounty ? "earn " : "") + request + ": " + purse.gold() + " gold");
        }
        yard.setVariable("gold", purse.gold());
    }

    /** Asks the JVM what a class outside the purse may use of a receipt. */
    public static void pry(DrillContext yard, int gold) {
        SaveablePurse purse = new SaveablePurse(gold);
        SaveablePurse.Receipt receipt = purse.save();
        try {
            Object seen = SaveablePurse.Receipt.class.getDeclaredField("gold").get(receipt);
            yard.print("The keeper reads the receipt: " + seen + " gold.");
        } catch (ReflectiveOperationException refused) {
            yard.print("The keeper tries to read it: " + refused.getClass().getSimpleName() + ".");
        }
        purse.restore(receipt);
        yard.print("The purse reads the same receipt: " + purse.gold() + " gold.");
    }

    /** Saves a pack, drinks its potion and restores it. Keeps what the {@code pack} then holds. */
    public static void pack(DrillContext yard, boolean copied) {
        SaveableBackpack pack = new SaveableBackpack();
        SaveableBackpack.Contents saved = copied ? pack.save() : pack.saveWithoutCopy();
        yard.print((copied ? "Saved as a copy: " : "Saved hastily: ") + pack.describe());
        pack.use("potion");
        yard.print("  You drink the potion: " + pack.describe());
        pack.restore(saved);
        yard.print("  Restored: " + pack.describe());
        yard.setVariable("pack", pack.describe());
    }

    /** Keeps the checksums of that tick {@code then} and {@code now}. */
    public static void rewind(DrillContext yard, int ticks, int backTo) {
        new RewindDemo(yard).run(ticks, backTo);
    }
}
