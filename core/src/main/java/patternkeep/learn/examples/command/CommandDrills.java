package patternkeep.learn.examples.command;

import java.util.List;
import java.util.Locale;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.weapons.CarriedWeapon;
import patternkeep.rules.weapons.FireSlot;
import patternkeep.rules.weapons.WeaponKind;
import patternkeep.script.lesson.DrillContext;

/** What the lesson's pages run. */
public final class CommandDrills {
    private CommandDrills() {}

    /** Presses a key on the keyboard that knows no bindings. */
    public static void wired(DrillContext yard, Creature hero, String key) {
        yard.print("You press " + key.toUpperCase(Locale.ROOT) + ".");
        new HardCodedKeyboard().press(key, hero);
    }

    /**
     * Puts two modes of the shotgun in its slots: the one with so many pellets, and the one so many places further
     * round. Keeps their pellets as {@code primary} and {@code secondary}.
     */
    public static void loadShotgun(DrillContext yard, Creature hero, int pellets, int further) {
        CarriedWeapon carriedWeapon = hero.arsenal()
                .find(WeaponKind.SHOTGUN)
                .orElseThrow(() -> new IllegalArgumentException(hero.name() + " carries no shotgun"));
        List<String> modes = carriedWeapon.weapon().modeNames();
        for (FireSlot slot : FireSlot.values()) {
            int place = Math.floorMod(pellets - 1 + (slot == FireSlot.PRIMARY ? 0 : further), modes.size());
            carriedWeapon.assign(slot, modes.get(place));
            yard.setVariable(slot.id(), place + 1);
        }
    }

    /** Binds the actions to the keys 1, 2 and so on, then taps the keys of a string such as "1231". */
    public static void ghost(DrillContext yard, String keys, String... actions) {
        if (!keys.matches("[1-9]{1,20}")) {
            throw new IllegalArgumentException("the ghost taps 1 to 20 keys, each from 1 to 9");
        }
        ScriptedKeyPresser ghost = new ScriptedKeyPresser(yard, actions);
        keys.chars().forEach(key -> ghost.tap(Character.toString(key)));
    }

    /** Each request is a price, a bundle such as "30+20", "undo" or "redo". Keeps {@code gold}. */
    public static void shop(DrillContext yard, int gold, String... requests) {
        new ShopUndoDemo(yard, gold, BuyOrder::new).run(requests);
    }

    /** As {@link #shop}, with purchases that forget whether they went through. */
    public static void hastyShop(DrillContext yard, int gold, String... requests) {
        new ShopUndoDemo(yard, gold, NaiveBuyOrder::new).run(requests);
    }

    /** Keeps the world's checksums from {@code before} the crash and {@code after} the replay. */
    public static void crash(DrillContext yard) {
        new CrashRecoveryDemo(yard).run();
    }

    /** The executor is plain, tracking, transaction or rescue. Keeps {@code purse}, {@code chest} and {@code owed}. */
    public static void bounty(DrillContext yard, String executor, int kills, int chest) {
        new BountyChainDemo(yard, kills, chest).pay(executor);
    }

    /** As {@link #bounty}, through these executors, innermost first. Also keeps whether a failure was {@code tracked}. */
    public static void wrapped(DrillContext yard, int kills, int chest, String... executors) {
        new BountyChainDemo(yard, kills, chest).payThrough(executors);
    }

    /** Prints the events with which a bounty's chain begins and ends. */
    public static void ending(DrillContext yard, int kills, int chest) {
        new BountyChainDemo(yard, kills, chest).printChainEvents();
    }

    /** Strikes until the foe falls, by a jump back to the first command. */
    public static void duel(DrillContext yard, Creature foe, int damage) {
        new LoopingCommandChain(yard, foe).run(LoopingCommandChain.strikeUntilDead(damage));
    }
}
