package patternkeep.school.memento;

import java.util.ArrayList;
import java.util.List;
import patternkeep.rules.creatures.Creature;
import patternkeep.tools.console.Yard;

/** What the lesson's pages run. */
public final class Drills {
    private Drills() {}

    /** Meets the same blow twice, with the obvious checkpoint in between. */
    public static void obviousRetry(Yard yard, int damage) {
        Outing outing = new Outing(yard);
        Checkpoint checkpoint = new Checkpoint();
        checkpoint.save(outing.hero());
        outing.tell("Saved");
        outing.ambush(damage);
        checkpoint.restore(outing.hero());
        outing.tell("Restored");
        outing.ambush(damage);
    }

    /** As {@link #obviousRetry}, with the two calls that the game's checkpoints make. */
    public static void retry(Yard yard, int damage) {
        Outing outing = new Outing(yard);
        Shrine shrine = new Shrine();
        shrine.save(yard.course().world());
        outing.tell("Saved");
        outing.ambush(damage);
        shrine.restore(yard.course());
        outing.tell("Restored");
        outing.ambush(damage);
    }

    /** Saves the world, takes the blows, and restores it. */
    public static void detour(Yard yard, int... blows) {
        Outing outing = new Outing(yard);
        Shrine shrine = new Shrine();
        shrine.save(yard.course().world());
        outing.tell("Saved");
        for (int damage : blows) {
            yard.hit(outing.hero(), damage);
            outing.tell("A blow of " + damage);
        }
        shrine.restore(yard.course());
        outing.tell("Restored");
    }

    /** Places the runes and the gate of {@link #raid}. */
    public static void furnish(Yard yard) {
        Raid.furnish(yard.course().world());
    }

    /** Keeps how many {@code runes} were read, and whether the player came {@code through} the gate. */
    public static void raid(Yard yard, Creature guard, String... deeds) {
        new Raid(yard, guard).follow(deeds);
    }

    /** Takes a receipt at first and after each bounty, then restores each in turn. */
    public static void receipts(Yard yard, int gold, int... bounties) {
        Purse purse = new Purse(gold);
        List<Purse.Receipt> receipts = new ArrayList<>(List.of(purse.save()));
        yard.say("You have " + purse.gold() + " gold, and take receipt 1.");
        for (int bounty : bounties) {
            purse.earn(bounty);
            receipts.add(purse.save());
            yard.say(
                    "A bounty of " + bounty + " makes " + purse.gold() + ". You take receipt " + receipts.size() + ".");
        }
        for (int i = 0; i < receipts.size(); i++) {
            purse.restore(receipts.get(i));
            yard.say("Restore receipt " + (i + 1) + ": " + purse.gold() + " gold.");
        }
    }

    /** Each request is a bounty, "undo" or "redo". Keeps {@code gold}. */
    public static void clerk(Yard yard, int gold, String... requests) {
        Purse purse = new Purse(gold);
        Clerk clerk = new Clerk(purse);
        for (String request : requests) {
            boolean isBounty = request.matches("[0-9]{1,5}");
            if (isBounty) {
                clerk.earn(Integer.parseInt(request));
            } else if (request.equals("undo")) {
                clerk.undo();
            } else if (request.equals("redo")) {
                clerk.redo();
            } else {
                throw new IllegalArgumentException("ask for undo, redo or a bounty");
            }
            yard.say((isBounty ? "earn " : "") + request + ": " + purse.gold() + " gold");
        }
        yard.keep("gold", purse.gold());
    }

    /** Asks the JVM what a class outside the purse may use of a receipt. */
    public static void pry(Yard yard, int gold) {
        Purse purse = new Purse(gold);
        Purse.Receipt receipt = purse.save();
        try {
            Object seen = Purse.Receipt.class.getDeclaredField("gold").get(receipt);
            yard.say("The keeper reads the receipt: " + seen + " gold.");
        } catch (ReflectiveOperationException refused) {
            yard.say("The keeper tries to read it: " + refused.getClass().getSimpleName() + ".");
        }
        purse.restore(receipt);
        yard.say("The purse reads the same receipt: " + purse.gold() + " gold.");
    }

    /** Saves a pack, drinks its potion and restores it. Keeps what the {@code pack} then holds. */
    public static void pack(Yard yard, boolean copied) {
        Pack pack = new Pack();
        Pack.Contents saved = copied ? pack.save() : pack.saveHastily();
        yard.say((copied ? "Saved as a copy: " : "Saved hastily: ") + pack.list());
        pack.use("potion");
        yard.say("  You drink the potion: " + pack.list());
        pack.restore(saved);
        yard.say("  Restored: " + pack.list());
        yard.keep("pack", pack.list());
    }

    /** Keeps the checksums of that tick {@code then} and {@code now}. */
    public static void rewind(Yard yard, int ticks, int backTo) {
        new Rewind(yard).stage(ticks, backTo);
    }
}
