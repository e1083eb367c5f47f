package patternkeep.learn.examples.command;

import java.util.List;
import java.util.Locale;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.weapons.CarriedWeapon;
import patternkeep.rules.weapons.FireSlot;
import patternkeep.script.lesson.DrillContext;

/** The methods that a lesson calls with {@code drill command NAME}. */
public final class CommandDrills {
    private CommandDrills() {}

    /** Presses a key on the hard-coded keyboard, which ignores the bindings. */
    public static void wired(DrillContext drill, Creature hero, String key) {
        drill.print("You press " + key.toUpperCase(Locale.ROOT) + ".");
        new HardCodedKeyboard().press(key, hero);
    }

    /**
     * Assigns the shotgun's modes. The primary fires {@code pellets} pellets, and the secondary is {@code further}
     * modes after it. Sets {@code primary} and {@code secondary} to their numbers of pellets.
     */
    public static void loadShotgun(DrillContext drill, Creature hero, int pellets, int further) {
        CarriedWeapon carriedWeapon = hero.arsenal()
                .find("shotgun")
                .orElseThrow(() -> new IllegalArgumentException(hero.name() + " carries no shotgun"));
        List<String> modes = carriedWeapon.weapon().modeNames();
        for (FireSlot slot : FireSlot.values()) {
            int index = Math.floorMod(pellets - 1 + (slot == FireSlot.PRIMARY ? 0 : further), modes.size());
            carriedWeapon.assign(slot, modes.get(index));
            drill.setVariable(slot.id(), index + 1);
        }
    }

    /** Binds the actions to the keys 1, 2 and so on, then taps the keys of a string such as "1231". */
    public static void ghost(DrillContext drill, String keys, String... actions) {
        if (!keys.matches("[1-9]{1,20}")) {
            throw new IllegalArgumentException("the ghost taps 1 to 20 keys, each from 1 to 9");
        }
        ScriptedKeyPresser presser = new ScriptedKeyPresser(drill, actions);
        keys.chars().forEach(key -> presser.tap(Character.toString(key)));
    }

    /** Each request is a price, a bundle such as "30+20", "undo" or "redo". Sets {@code gold}. */
    public static void shop(DrillContext drill, int gold, String... requests) {
        new ShopUndoDemo(drill, gold, BuyOrder::new).run(requests);
    }

    /** As {@link #shop}, with purchases that do not record whether they succeeded. */
    public static void hastyShop(DrillContext drill, int gold, String... requests) {
        new ShopUndoDemo(drill, gold, NaiveBuyOrder::new).run(requests);
    }

    /** Sets {@code before} to the world's checksum before the crash, and {@code after} to the one after the replay. */
    public static void crash(DrillContext drill) {
        new CrashRecoveryDemo(drill).run();
    }

    /** The executor is plain, tracking, transaction or rescue. Sets {@code purse}, {@code chest} and {@code owed}. */
    public static void bounty(DrillContext drill, String executor, int kills, int chest) {
        new BountyChainDemo(drill, kills, chest).pay(executor);
    }

    /** As {@link #bounty}, through these executors, innermost first. Also sets {@code tracked}. */
    public static void wrapped(DrillContext drill, int kills, int chest, String... executors) {
        new BountyChainDemo(drill, kills, chest).payThrough(executors);
    }

    /** Prints the events with which a bounty's chain begins and ends. */
    public static void ending(DrillContext drill, int kills, int chest) {
        new BountyChainDemo(drill, kills, chest).printChainEvents();
    }

    /** Strikes until the foe is dead, by jumping back to the first command. */
    public static void duel(DrillContext drill, Creature foe, int damage) {
        new LoopingCommandChain(drill, foe).run(LoopingCommandChain.strikeUntilDead(damage));
    }
}
