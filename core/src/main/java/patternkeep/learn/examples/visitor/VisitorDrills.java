package patternkeep.learn.examples.visitor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.upgrades.UpgradeChange;
import patternkeep.rules.weapons.FireSlot;
import patternkeep.rules.weapons.Weapon;
import patternkeep.rules.weapons.WeaponKind;
import patternkeep.rules.weapons.WeaponVisitor;
import patternkeep.script.lesson.DrillContext;

/** What the lesson's pages run. */
public final class VisitorDrills {
    private static final int SPARK_TICKS = 45;

    private VisitorDrills() {}

    /** The obvious upgrade, on each weapon carried. */
    public static void smith(DrillContext yard, Creature hero) {
        InstanceofUpgrader smith = new InstanceofUpgrader();
        weaponsOf(hero).forEach(smith::upgrade);
        yard.print("The smith goes over your weapons.");
    }

    /** Sends a visitor round the weapons carried. */
    public static void send(DrillContext yard, Creature hero, String who) {
        WeaponVisitor visitor = switch (who) {
            case "gunsmith" -> new GunsmithVisitor();
            case "enchanter" -> new EnchanterVisitor();
            case "runesmith" -> new RunesmithVisitor();
            default -> throw new IllegalArgumentException("the visitors are gunsmith, enchanter and runesmith");
        };
        weaponsOf(hero).forEach(weapon -> weapon.accept(visitor));
        yard.print("The " + who + " visits. You carry:");
        yard.print(describeWeapons(hero));
    }

    /** Holds the wand and fires it once, if one is carried. */
    public static void spark(DrillContext yard, Creature hero) {
        if (hero.arsenal().find(WeaponKind.WAND).isEmpty()) {
            yard.print("You carry no wand.");
            return;
        }
        hero.progress().equip(WeaponKind.WAND);
        yard.print("You fire the wand. You carry:");
        yard.print(describeWeapons(hero));
        hero.pullTrigger(FireSlot.PRIMARY);
        hero.trigger().release(FireSlot.PRIMARY);
        yard.tick(SPARK_TICKS);
    }

    /** Prices the weapons carried by double dispatch, and keeps the {@code total}. */
    public static void appraise(DrillContext yard, Creature hero, int plasma, int shotgun, int wand) {
        PricingVisitor appraiser = new PricingVisitor(new WeaponPrices(plasma, shotgun, wand));
        for (Weapon weapon : weaponsOf(hero)) {
            weapon.accept(appraiser);
            yard.print("The " + weapon.kind().id() + " brings the total to " + appraiser.total() + " gold.");
        }
        yard.setVariable("total", appraiser.total());
    }

    /** Prices the weapons carried with no {@code accept}, and keeps the {@code total}. */
    public static void offer(DrillContext yard, Creature hero, String way) {
        ToIntFunction<Weapon> offer = switch (way) {
            case "overloaded" -> new OverloadPricer()::offer;
            case "reflective" -> new ReflectivePricer()::offer;
            case "sealed" -> new SealedTypePricer()::offer;
            default -> throw new IllegalArgumentException("the ways are overloaded, reflective and sealed");
        };
        int total = 0;
        for (Weapon weapon : weaponsOf(hero)) {
            int gold = offer.applyAsInt(weapon);
            yard.print("For the " + weapon.kind().id() + ": " + gold + " gold.");
            total += gold;
        }
        yard.setVariable("total", total);
    }

    /** Prints what the game's own second visitor finds. */
    public static void preview(DrillContext yard, Creature hero) {
        for (UpgradeChange change : hero.progress().previewLevelUp()) {
            yard.print(change.owner() + " " + change.what() + ": " + change.before() + " to " + change.after());
        }
    }

    /** Asks each piece of loot for its own label and price. */
    public static void intrusive(DrillContext yard) {
        for (IntrusiveLootExample.Loot loot :
                List.of(new IntrusiveLootExample.Gem(2), new IntrusiveLootExample.Potion())) {
            yard.print("For " + loot.label() + ": " + loot.price() + " gold.");
        }
    }

    /** Shows all the loot to two visitors, each of which knows one kind. */
    public static void acyclic(DrillContext yard) {
        List<AcyclicVisitorExample.Loot> chest =
                List.of(new AcyclicVisitorExample.Gem(2), new AcyclicVisitorExample.Potion());
        for (AcyclicVisitorExample.Visitor visitor : List.of(
                new AcyclicVisitorExample.Jeweller(yard::print), new AcyclicVisitorExample.Alchemist(yard::print))) {
            yard.print("A visitor is shown a gem and a potion.");
            chest.forEach(loot -> loot.accept(visitor));
        }
    }

    private static List<Weapon> weaponsOf(Creature hero) {
        List<Weapon> weapons = new ArrayList<>();
        hero.arsenal().forEach(carriedWeapon -> weapons.add(carriedWeapon.weapon()));
        return weapons;
    }

    private static String describeWeapons(Creature hero) {
        DescribingVisitor inventory = new DescribingVisitor();
        weaponsOf(hero).forEach(weapon -> weapon.accept(inventory));
        return inventory.description();
    }
}
