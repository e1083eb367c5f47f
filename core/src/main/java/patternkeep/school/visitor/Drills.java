package patternkeep.school.visitor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.upgrades.Change;
import patternkeep.rules.weapons.Slot;
import patternkeep.rules.weapons.Weapon;
import patternkeep.rules.weapons.WeaponKind;
import patternkeep.rules.weapons.WeaponVisitor;
import patternkeep.tools.console.Yard;

/** What the lesson's pages run. */
public final class Drills {
    private static final int SPARK_TICKS = 45;

    private Drills() {}

    /** The obvious upgrade, on each weapon carried. */
    public static void smith(Yard yard, Creature hero) {
        Smith smith = new Smith();
        weaponsOf(hero).forEach(smith::upgrade);
        yard.say("The smith goes over your weapons.");
    }

    /** Sends a visitor round the weapons carried. */
    public static void send(Yard yard, Creature hero, String who) {
        WeaponVisitor visitor = switch (who) {
            case "gunsmith" -> new Gunsmith();
            case "enchanter" -> new Enchanter();
            case "runesmith" -> new Runesmith();
            default -> throw new IllegalArgumentException("the visitors are gunsmith, enchanter and runesmith");
        };
        weaponsOf(hero).forEach(weapon -> weapon.accept(visitor));
        yard.say("The " + who + " visits. You carry:");
        yard.say(kitOf(hero));
    }

    /** Holds the wand and fires it once, if one is carried. */
    public static void spark(Yard yard, Creature hero) {
        if (hero.arsenal().find(WeaponKind.WAND).isEmpty()) {
            yard.say("You carry no wand.");
            return;
        }
        hero.progress().equip(WeaponKind.WAND);
        yard.say("You fire the wand. You carry:");
        yard.say(kitOf(hero));
        hero.pullTrigger(Slot.PRIMARY);
        hero.trigger().release(Slot.PRIMARY);
        yard.tick(SPARK_TICKS);
    }

    /** Prices the weapons carried by double dispatch, and keeps the {@code total}. */
    public static void appraise(Yard yard, Creature hero, int plasma, int shotgun, int wand) {
        Appraiser appraiser = new Appraiser(new Prices(plasma, shotgun, wand));
        for (Weapon weapon : weaponsOf(hero)) {
            weapon.accept(appraiser);
            yard.say("The " + weapon.kind().id() + " brings the total to " + appraiser.total() + " gold.");
        }
        yard.keep("total", appraiser.total());
    }

    /** Prices the weapons carried with no {@code accept}, and keeps the {@code total}. */
    public static void offer(Yard yard, Creature hero, String way) {
        ToIntFunction<Weapon> offer = switch (way) {
            case "overloaded" -> new Clerk()::offer;
            case "reflective" -> new Mirror()::offer;
            case "sealed" -> new Tariff()::offer;
            default -> throw new IllegalArgumentException("the ways are overloaded, reflective and sealed");
        };
        int total = 0;
        for (Weapon weapon : weaponsOf(hero)) {
            int gold = offer.applyAsInt(weapon);
            yard.say("For the " + weapon.kind().id() + ": " + gold + " gold.");
            total += gold;
        }
        yard.keep("total", total);
    }

    /** Prints what the game's own second visitor finds. */
    public static void preview(Yard yard, Creature hero) {
        for (Change change : hero.progress().previewLevelUp()) {
            yard.say(change.owner() + " " + change.what() + ": " + change.before() + " to " + change.after());
        }
    }

    /** Asks each piece of loot for its own label and price. */
    public static void intrusive(Yard yard) {
        for (Intrusive.Loot loot : List.of(new Intrusive.Gem(2), new Intrusive.Potion())) {
            yard.say("For " + loot.label() + ": " + loot.price() + " gold.");
        }
    }

    /** Shows all the loot to two visitors, each of which knows one kind. */
    public static void acyclic(Yard yard) {
        List<Acyclic.Loot> chest = List.of(new Acyclic.Gem(2), new Acyclic.Potion());
        for (Acyclic.Visitor visitor : List.of(new Acyclic.Jeweller(yard::say), new Acyclic.Alchemist(yard::say))) {
            yard.say("A visitor is shown a gem and a potion.");
            chest.forEach(loot -> loot.accept(visitor));
        }
    }

    private static List<Weapon> weaponsOf(Creature hero) {
        List<Weapon> weapons = new ArrayList<>();
        hero.arsenal().forEach(holster -> weapons.add(holster.weapon()));
        return weapons;
    }

    private static String kitOf(Creature hero) {
        Inventory inventory = new Inventory();
        weaponsOf(hero).forEach(weapon -> weapon.accept(inventory));
        return inventory.words();
    }
}
