package patternkeep.learn.examples.memento;

import static patternkeep.learn.examples.DrillSupport.printChecksum;
import static patternkeep.learn.examples.DrillSupport.require;
import static patternkeep.learn.examples.DrillSupport.world;

import java.util.ArrayList;
import java.util.List;
import patternkeep.input.InputAction;
import patternkeep.replay.timeline.RewindTimeline;
import patternkeep.rules.commands.Command;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.levels.SandboxLevelRunner;
import patternkeep.script.lesson.DrillContext;

/** The methods that a lesson calls with {@code drill memento NAME}. */
public final class MementoLessonDemos {
    private static final int TICKS_PER_LAP = 70;
    private static final int MAX_REWIND_TICKS = 600;

    private MementoLessonDemos() {}

    /** Takes the same hit twice, and restores the naive checkpoint in between. */
    public static void obviousRetry(DrillContext drill, int damage) {
        MementoDemoPlayerMover driver = new MementoDemoPlayerMover(drill);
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
        MementoDemoPlayerMover driver = new MementoDemoPlayerMover(drill);
        SnapshotCaretaker caretaker = new SnapshotCaretaker();
        caretaker.save(world(drill));
        driver.printStatus("Saved");
        driver.ambush(damage);
        caretaker.restore(drill.levelRunner());
        driver.printStatus("Restored");
        driver.ambush(damage);
    }

    /** Saves the world, takes the hits, and restores it. */
    public static void detour(DrillContext drill, int... blows) {
        MementoDemoPlayerMover driver = new MementoDemoPlayerMover(drill);
        SnapshotCaretaker caretaker = new SnapshotCaretaker();
        caretaker.save(world(drill));
        driver.printStatus("Saved");
        for (int damage : blows) {
            drill.hit(driver.hero(), damage);
            driver.printStatus("A hit of " + damage);
        }
        caretaker.restore(drill.levelRunner());
        driver.printStatus("Restored");
    }

    /** Places the runes and the gate of {@link #raid}. */
    public static void furnish(DrillContext drill) {
        MementoLessonPuzzle.placeItems(world(drill));
    }

    /** Sets {@code runes}, the number that were read, and {@code through}, whether the player passed the gate. */
    public static void raid(DrillContext drill, Creature guard, String... actions) {
        new MementoLessonPuzzle(drill, guard).play(actions);
    }

    /** Takes a receipt at first and after each bounty, then restores each in turn. */
    public static void receipts(DrillContext drill, int gold, int... bounties) {
        SaveablePurse purse = new SaveablePurse(gold);
        List<SaveablePurse.Receipt> receipts = new ArrayList<>(List.of(purse.save()));
        drill.print("You have " + purse.gold() + " gold. Save receipt 1.");
        for (int bounty : bounties) {
            purse.earn(bounty);
            receipts.add(purse.save());
            drill.print(
                    "You earn " + bounty + ", and have " + purse.gold() + ". Save receipt " + receipts.size() + ".");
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
            switch (request) {
                case "undo" -> caretaker.undo();
                case "redo" -> caretaker.redo();
                default -> {
                    require(isBounty, "ask for undo, redo or an amount of gold");
                    caretaker.earn(Integer.parseInt(request));
                }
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
            drill.print("The caretaker reads the receipt: " + seen + " gold.");
        } catch (ReflectiveOperationException refused) {
            drill.print("The caretaker tries to read it: " + refused.getClass().getSimpleName() + ".");
        }
        purse.restore(receipt);
        drill.print("The purse reads the same receipt: " + purse.gold() + " gold.");
    }

    /** Saves a pack, drinks its potion and restores it. Sets {@code pack} to its contents. */
    public static void pack(DrillContext drill, boolean copied) {
        SaveableBackpack pack = new SaveableBackpack();
        SaveableBackpack.Contents saved = copied ? pack.save() : pack.saveWithoutCopy();
        drill.print((copied ? "Saved as a copy: " : "Saved without a copy: ") + pack.describe());
        pack.use("potion");
        drill.print("  You drink the potion: " + pack.describe());
        pack.restore(saved);
        drill.print("  Restored: " + pack.describe());
        drill.setVariable("pack", pack.describe());
    }

    /** Sets {@code then} and {@code now} to that tick's checksum before and after the rewind. */
    public static void rewind(DrillContext drill, int ticks, int backTo) {
        require(
                backTo >= 0 && backTo < ticks && ticks <= MAX_REWIND_TICKS,
                "play at most " + MAX_REWIND_TICKS + " ticks, and go back to one of them");
        // The lesson records only the drill's own ticks, so the timeline runs the same commands on a copy of the world.
        SandboxLevelRunner copy = new SandboxLevelRunner(0);
        copy.resume(world(drill).save());
        RewindTimeline timeline = new RewindTimeline(copy);
        for (int tick = 0; tick < ticks; tick++) {
            if (tick == backTo) {
                drill.setVariable("then", printChecksum(drill, "Tick " + tick + ": world %s"));
            }
            List<Command> commands = commandsAt(tick);
            timeline.advance(commands);
            commands.forEach(world(drill)::execute);
            drill.tick(1);
        }
        printChecksum(drill, "Tick " + ticks + ": world %s");
        timeline.rewindTo(backTo);
        drill.levelRunner().resume(copy.world().save());
        drill.setVariable("now", printChecksum(drill, "Back at tick " + backTo + ": world %s"));
    }

    /** The player runs right, runs left, and then fires. */
    private static List<Command> commandsAt(int tick) {
        return switch (tick) {
            case 0 -> List.of(InputAction.RIGHT.onPress());
            case TICKS_PER_LAP -> List.of(InputAction.LEFT.onPress());
            case 2 * TICKS_PER_LAP -> List.of(InputAction.LEFT.onRelease(), InputAction.PRIMARY.onPress());
            default -> List.of();
        };
    }
}
