package patternkeep.school.command;

import java.util.List;
import java.util.Locale;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.weapons.Holster;
import patternkeep.rules.weapons.Slot;
import patternkeep.rules.weapons.WeaponKind;
import patternkeep.tools.console.Yard;

/** What the lesson's pages run. */
public final class Drills {
    private Drills() {}

    /** Presses a key on the keyboard that knows no bindings. */
    public static void wired(Yard yard, Creature hero, String key) {
        yard.say("You press " + key.toUpperCase(Locale.ROOT) + ".");
        new Keyboard().press(key, hero);
    }

    /**
     * Puts two modes of the shotgun in its slots: the one with so many pellets, and the one so many places further
     * round. Keeps their pellets as {@code primary} and {@code secondary}.
     */
    public static void loadShotgun(Yard yard, Creature hero, int pellets, int further) {
        Holster holster = hero.arsenal()
                .find(WeaponKind.SHOTGUN)
                .orElseThrow(() -> new IllegalArgumentException(hero.name() + " carries no shotgun"));
        List<String> modes = holster.weapon().modeNames();
        for (Slot slot : Slot.values()) {
            int place = Math.floorMod(pellets - 1 + (slot == Slot.PRIMARY ? 0 : further), modes.size());
            holster.assign(slot, modes.get(place));
            yard.keep(slot.id(), place + 1);
        }
    }

    /** Binds the actions to the keys 1, 2 and so on, then taps the keys of a string such as "1231". */
    public static void ghost(Yard yard, String keys, String... actions) {
        if (!keys.matches("[1-9]{1,20}")) {
            throw new IllegalArgumentException("the ghost taps 1 to 20 keys, each from 1 to 9");
        }
        Ghost ghost = new Ghost(yard, actions);
        keys.chars().forEach(key -> ghost.tap(Character.toString(key)));
    }

    /** Each request is a price, a bundle such as "30+20", "undo" or "redo". Keeps {@code gold}. */
    public static void shop(Yard yard, int gold, String... requests) {
        new Shopping(yard, gold, Buy::new).ask(requests);
    }

    /** As {@link #shop}, with purchases that forget whether they went through. */
    public static void hastyShop(Yard yard, int gold, String... requests) {
        new Shopping(yard, gold, HastyBuy::new).ask(requests);
    }

    /** Keeps the world's checksums from {@code before} the crash and {@code after} the replay. */
    public static void crash(Yard yard) {
        new Crash(yard).stage();
    }

    /** The executor is plain, tracking, transaction or rescue. Keeps {@code purse}, {@code chest} and {@code owed}. */
    public static void bounty(Yard yard, String executor, int heads, int chest) {
        new Payday(yard, heads, chest).pay(executor);
    }

    /** As {@link #bounty}, through these executors, innermost first. Also keeps whether a failure was {@code tracked}. */
    public static void wrapped(Yard yard, int heads, int chest, String... executors) {
        new Payday(yard, heads, chest).payThrough(executors);
    }

    /** Prints the events with which a bounty's chain begins and ends. */
    public static void ending(Yard yard, int heads, int chest) {
        new Payday(yard, heads, chest).listen();
    }

    /** Strikes until the foe falls, by a jump back to the first command. */
    public static void duel(Yard yard, Creature foe, int damage) {
        new Duel(yard, foe).fight(Duel.toTheEnd(damage));
    }
}
