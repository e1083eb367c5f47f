package patternkeep.learn.examples.memento;

import java.util.ArrayList;
import java.util.List;
import patternkeep.rules.creatures.Creature;
import patternkeep.script.lesson.DrillContext;

/** The methods that a lesson calls with {@code drill memento NAME}. */
public final class MementoDrills {
    private MementoDrills() {}

    /** Takes the same hit twice, and restores the naive checkpoint in between. */
    public static void obviousRetry(DrillContext drill, int damage) {
        HeroDriver driver = new HeroDriver(drill);
        NaiveCheckpoint checkpoint = new NaiveCheckpoint();
        checkpoint.save(driver.hero());
        driver.printStatus("Saved");
        driver.ambush(damage);
        checkpoint.restore(driver.hero());
        driver.printStatus("Restored");
        driver.ambush(damage);
    }

    /** As {@link #obviousRetry}, with the two calls that the game's checkpoints make. */
    public static void retry(DrillContext drill, int damage) {
        HeroDriver driver = new HeroDriver(drill);
        SnapshotCaretaker caretaker = new SnapshotCaretaker();
        caretaker.save(drill.levelRunner().world());
        driver.printStatus("Saved");
        driver.ambush(damage);
        caretaker.restore(drill.levelRunner());
        driver.printStatus("Restored");
        driver.ambush(damage);
    }

    /** Saves the world, takes the hits, and restores it. */
    public static void detour(DrillContext drill, int... blows) {
        HeroDriver driver = new HeroDriver(drill);
        SnapshotCaretaker caretaker = new SnapshotCaretaker();
        caretaker.save(drill.levelRunner().world());
        driver.printStatus("Saved");
        for (int damage : blows) {
            drill.hit(driver.hero(), damage);
            driver.printStatus("A blow of " + damage);
        }
        caretaker.restore(drill.levelRunner());
        driver.printStatus("Restored");
    }

    /** Places the runes and the gate of {@link #raid}. */
    public static void furnish(DrillContext drill) {
        SaveRestorePuzzle.placeItems(drill.levelRunner().world());
    }

    /** Sets {@code runes}, the number that were read, and {@code through}, whether the player passed the gate. */
    public static void raid(DrillContext drill, Creature guard, String... actions) {
        new SaveRestorePuzzle(drill, guard).play(actions);
    }

    /** Takes a receipt at first and after each bounty, then restores each in turn. */
    public static void receipts(DrillContext drill, int gold, int... bounties) {
        SaveablePurse purse = new SaveablePurse(gold);
        List<SaveablePurse.Receipt> receipts = new ArrayList<>(List.of(purse.save()));
        drill.print("You have " + purse.gold() + " gold, and take receipt 1.");
        for (int bounty : bounties) {
            purse.earn(bounty);
            receipts.add(purse.save());
            drill.print(
                    "A bounty of " + bounty + " makes " + purse.gold() + ". You take receipt " + receipts.size() + ".");
        }
        for (int i = 0; i < receipts.size(); i++) {
            purse.restore(receipts.get(i));
            drill.print("Restore receipt " + (i + 1) + ": " + purse.gold() + " gold.");
        }
    }

    /** Each request is a bounty, "undo" or "redo". Sets {@code gold}. */
    public static void clerk(DrillContext drill, int gold, String... requests) {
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
            drill.print((isBounty ? "earn " : "") + request + ": " + purse.gold() + " gold");
        }
        drill.setVariable("gold", purse.gold());
    }

    /** Tries to read a receipt from outside the purse, by reflection. */
    public static void pry(DrillContext drill, int gold) {
        SaveablePurse purse = new SaveablePurse(gold);
        SaveablePurse.Receipt receipt = purse.save();
        try {
            Object seen = SaveablePurse.Receipt.class.getDeclaredField("gold").get(receipt);
            drill.print("The keeper reads the receipt: " + seen + " gold.");
        } catch (ReflectiveOperationException refused) {
            drill.print("The keeper tries to read it: " + refused.getClass().getSimpleName() + ".");
        }
        purse.restore(receipt);
        drill.print("The purse reads the same receipt: " + purse.gold() + " gold.");
    }

    /** Saves a pack, drinks its potion and restores it. Sets {@code pack} to its contents. */
    public static void pack(DrillContext drill, boolean copied) {
        SaveableBackpack pack = new SaveableBackpack();
        SaveableBackpack.Contents saved = copied ? pack.save() : pack.saveWithoutCopy();
        drill.print((copied ? "Saved as a copy: " : "Saved hastily: ") + pack.describe());
        pack.use("potion");
        drill.print("  You drink the potion: " + pack.describe());
        pack.restore(saved);
        drill.print("  Restored: " + pack.describe());
        drill.setVariable("pack", pack.describe());
    }

    /** Sets {@code then} and {@code now} to that tick's checksum before and after the rewind. */
    public static void rewind(DrillContext drill, int ticks, int backTo) {
        new RewindDemo(drill).run(ticks, backTo);
    }
}
