package patternkeep.learn.examples.visitor;

import static patternkeep.learn.examples.DrillSupport.weaponsOf;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.ToIntFunction;
import patternkeep.learn.examples.visitor.AcyclicVisitorExample.Alchemist;
import patternkeep.learn.examples.visitor.AcyclicVisitorExample.Jeweller;
import patternkeep.learn.examples.visitor.AcyclicVisitorExample.Visitor;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.upgrades.UpgradeChange;
import patternkeep.rules.weapons.FireSlot;
import patternkeep.rules.weapons.PlainWeapon;
import patternkeep.rules.weapons.Shotgun;
import patternkeep.rules.weapons.Wand;
import patternkeep.rules.weapons.Weapon;
import patternkeep.rules.weapons.WeaponVisitor;
import patternkeep.script.lesson.DrillContext;

/** The methods that a lesson calls with {@code drill visitor NAME}. */
public final class VisitorLessonDemos {
    private static final int SPARK_TICKS = 45;

    private VisitorLessonDemos() {}

    /** The obvious upgrade, on each weapon carried. */
    public static void smith(DrillContext drill, Creature hero) {
        InstanceofUpgrader smith = new InstanceofUpgrader();
        weaponsOf(hero).forEach(smith::upgrade);
        drill.print("The upgrade code runs for each weapon.");
    }

    /** Passes a visitor to each weapon carried. */
    public static void send(DrillContext drill, Creature hero, String who) {
        WeaponVisitor visitor = switch (who) {
            case "gunsmith" -> new AddBarrelVisitor();
            case "enchanter" -> new WandEnchantingVisitor();
            case "runesmith" -> new BarrelCountingVisitor();
            default -> throw new IllegalArgumentException("the visitors are gunsmith, enchanter and runesmith");
        };
        weaponsOf(hero).forEach(weapon -> weapon.accept(visitor));
        drill.print("The " + who + " visits. You carry:");
        drill.print(describeWeapons(hero));
    }

    /** Holds the wand and fires it once, if one is carried. */
    public static void spark(DrillContext drill, Creature hero) {
        if (hero.arsenal().find("wand").isEmpty()) {
            drill.print("You carry no wand.");
            return;
        }
        hero.progress().equip(new Wand());
        drill.print("You fire the wand. You carry:");
        drill.print(describeWeapons(hero));
        fireOnce(drill, hero);
    }

    /** Passes the wand through the cards' steps, and sets {@code gold} to the price for which it is sold. */
    public static void dispatch(DrillContext drill, Creature hero, String... cards) {
        hero.progress().equip(new Wand());
        Weapon wand = hero.arsenal().find("wand").orElseThrow().weapon();
        new OverloadChoicePuzzle(drill, () -> fireOnce(drill, hero)).play(wand, List.of(cards));
    }

    private static void fireOnce(DrillContext drill, Creature hero) {
        hero.pullTrigger(FireSlot.PRIMARY);
        hero.trigger().release(FireSlot.PRIMARY);
        drill.tick(SPARK_TICKS);
    }

    /** Prices the weapons carried by double dispatch, and sets {@code total}. */
    public static void appraise(DrillContext drill, Creature hero, int plasma, int shotgun, int wand) {
        PricingVisitor appraiser = new PricingVisitor(new PricingVisitor.WeaponPrices(plasma, shotgun, wand));
        for (Weapon weapon : weaponsOf(hero)) {
            weapon.accept(appraiser);
            drill.print("After the " + weapon.name() + ", the total is " + appraiser.total() + " gold.");
        }
        drill.setVariable("total", appraiser.total());
    }

    /** Prices the weapons carried with no {@code accept}, and sets {@code total}. */
    public static void offer(DrillContext drill, Creature hero, String way) {
        ToIntFunction<Weapon> offer = switch (way) {
            case "overloaded" -> new OverloadPricer()::offer;
            case "reflective" -> new ReflectivePricer()::offer;
            case "sealed" -> new SealedTypePricer()::offer;
            default -> throw new IllegalArgumentException("the ways are overloaded, reflective and sealed");
        };
        int total = 0;
        for (Weapon weapon : weaponsOf(hero)) {
            int gold = offer.applyAsInt(weapon);
            drill.print("For the " + weapon.name() + ": " + gold + " gold.");
            total += gold;
        }
        drill.setVariable("total", total);
    }

    /** Prints the changes that the game's preview visitor finds. */
    public static void preview(DrillContext drill, Creature hero) {
        for (UpgradeChange change : hero.progress().previewLevelUp()) {
            drill.print(change.owner() + " " + change.what() + ": " + change.before() + " to " + change.after());
        }
    }

    /** Asks each piece of loot for its own label and price. */
    public static void intrusive(DrillContext drill) {
        for (IntrusiveLootExample.Loot loot :
                List.of(new IntrusiveLootExample.Gem(2), new IntrusiveLootExample.Potion())) {
            drill.print("For " + loot.label() + ": " + loot.price() + " gold.");
        }
    }

    /** Passes two visitors to all the loot, each of which knows one kind. */
    public static void acyclic(DrillContext drill) {
        List<AcyclicVisitorExample.Loot> chest =
                List.of(new AcyclicVisitorExample.Gem(2), new AcyclicVisitorExample.Potion());
        for (Visitor visitor : List.of(new Jeweller(drill::print), new Alchemist(drill::print))) {
            drill.print("A gem and a potion accept a visitor.");
            chest.forEach(loot -> loot.accept(visitor));
        }
    }

    private static String describeWeapons(Creature hero) {
        DescribingVisitor inventory = new DescribingVisitor();
        weaponsOf(hero).forEach(weapon -> weapon.accept(inventory));
        return inventory.description.toString();
    }

    /** Builds a text that lists the weapons. */
    private static final class DescribingVisitor implements WeaponVisitor {
        private final StringJoiner description = new StringJoiner(", ");

        @Override
        public void visit(PlainWeapon plain) {
            description.add(plain.name());
        }

        @Override
        public void visit(Shotgun shotgun) {
            description.add(shotgun.barrels() + "-barrel shotgun");
        }

        @Override
        public void visit(Wand wand) {
            description.add(wand.power() + "-power wand");
        }
    }
}
