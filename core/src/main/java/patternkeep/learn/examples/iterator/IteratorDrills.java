package patternkeep.learn.examples.iterator;

import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.IntSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.weapons.CarriedWeapon;
import patternkeep.rules.weapons.WeaponKind;
import patternkeep.script.lesson.DrillContext;

/** What the lesson's pages run. */
public final class IteratorDrills {
    private static final int BOLT_DAMAGE = 30;
    private static final int TICKS_PER_BOLT = 20;
    private static final int MAX_ROOMS = 15;
    private static final String NOTHING = "nothing: the walk is over";

    private IteratorDrills() {}

    /** Fires all that hangs on a rack, whose shotgun may have been sold. */
    public static void salute(DrillContext yard, Creature hero, boolean sold) {
        ArrayWeaponRack rack = new ArrayWeaponRack();
        if (sold) {
            rack.sell(1);
            yard.print("You sell the shotgun.");
        }
        new IndexedFiringLoop().fireAll(rack, new WeaponShooter(yard, hero));
    }

    /**
     * One walk takes some steps, then a second does, then the first takes one more. Keeps what that gave as {@code
     * got}. It would be {@code shared} if the two had one position, and {@code reset} if the second took it over.
     */
    public static void twoWalks(DrillContext yard, Creature hero, int first, int second) {
        List<String> carried = new ArrayList<>();
        hero.arsenal().forEach(carriedWeapon -> carried.add(nameOf(carriedWeapon)));
        if (Math.min(first, second) < 0 || Math.max(first, second) > carried.size()) {
            throw new IllegalArgumentException("a walk takes 0 to " + carried.size() + " steps here");
        }
        Iterator<CarriedWeapon> a = hero.arsenal().iterator();
        step(yard, "A", a, first);
        step(yard, "B", hero.arsenal().iterator(), second);
        yard.setVariable("got", step(yard, "A", a, 1));
        yard.setVariable("shared", first + second < carried.size() ? carried.get(first + second) : NOTHING);
        yard.setVariable("reset", second < carried.size() ? carried.get(second) : NOTHING);
    }

    private static String step(DrillContext yard, String name, Iterator<CarriedWeapon> iterator, int steps) {
        String last = NOTHING;
        for (int i = 0; i < steps; i++) {
            last = iterator.hasNext() ? nameOf(iterator.next()) : NOTHING;
            yard.print(name + ".next() gives " + last + ".");
        }
        return last;
    }

    private static String nameOf(CarriedWeapon carriedWeapon) {
        return carriedWeapon.weapon().kind().id();
    }

    /** Strikes each creature but the player, in the order of a walk that the cards wrap one after another. */
    public static void lightning(DrillContext yard, String... cards) {
        List<Creature> line = nonPlayersIn(yard);
        Iterator<Creature> iterator = line.iterator();
        for (String card : cards) {
            iterator = wrap(iterator, card);
        }
        List<Integer> struck = new ArrayList<>();
        while (iterator.hasNext()) {
            Creature target = iterator.next();
            yard.hit(target, BOLT_DAMAGE);
            yard.tick(TICKS_PER_BOLT);
            struck.add(line.indexOf(target) + 1);
        }
        yard.print(struck.isEmpty() ? "The walk gave nobody." : "The walk gave places " + joined(struck) + ".");
    }

    private static <T> Iterator<T> wrap(Iterator<T> iterator, String card) {
        return switch (card) {
            case "skip" -> new SkipIterator<>(iterator, 2);
            case "limit" -> new LimitIterator<>(iterator, 5);
            case "alternate" -> new AlternateIterator<>(iterator);
            case "reverse" -> new ReverseIterator<>(iterator);
            default -> throw new IllegalArgumentException("the iterators are skip, limit, alternate and reverse");
        };
    }

    /** Keeps the {@code max}, {@code sum} and {@code mean} of a creature's stats. */
    public static void stats(DrillContext yard, Creature creature) {
        Iterable<Integer> stats = () -> new StatIterator(creature);
        IntSummaryStatistics summary = new IntSummaryStatistics();
        for (int stat : stats) {
            yard.print("next() gives " + stat + ".");
            summary.accept(stat);
        }
        yard.setVariable("max", summary.getMax());
        yard.setVariable("sum", (double) summary.getSum());
        yard.setVariable("mean", summary.getAverage());
    }

    /** Walks a tree of this many rooms, and keeps their {@code order}. */
    public static void cellars(DrillContext yard, int rooms) {
        if (rooms < 1 || rooms > MAX_ROOMS) {
            throw new IllegalArgumentException("the cellars have 1 to " + MAX_ROOMS + " rooms");
        }
        List<Integer> order = new ArrayList<>();
        Iterator<RoomTreeNode> iterator =
                new InOrderIterator(RoomTreeNode.buildTree(1, rooms).orElseThrow());
        while (iterator.hasNext()) {
            int number = iterator.next().number();
            yard.print("You search room " + number + ".");
            order.add(number);
        }
        yard.setVariable("order", joined(order));
    }

    /** Takes the dead off a list of all but the player, and keeps how many {@code corpses} stay on it. */
    public static void bury(DrillContext yard, boolean carefully) {
        List<Creature> band = new ArrayList<>(nonPlayersIn(yard));
        yard.print("Before: " + describe(band));
        try {
            if (carefully) {
                new DeadGoblinRemover().removeWithIterator(band);
            } else {
                new DeadGoblinRemover().removeInForEach(band);
            }
        } catch (ConcurrentModificationException thrown) {
            yard.print("The loop throws ConcurrentModificationException.");
        }
        yard.print("After: " + describe(band));
        yard.setVariable(
                "corpses", (int) band.stream().filter(each -> !each.alive()).count());
    }

    /** Picks up a wand after the first step of a walk over the game's arsenal, and then walks it again. */
    public static void findMidway(DrillContext yard, Creature hero) {
        Iterator<CarriedWeapon> iterator = hero.arsenal().iterator();
        step(yard, "A", iterator, 1);
        hero.progress().equip(WeaponKind.WAND);
        yard.print("You pick up a wand.");
        iterator.forEachRemaining(carriedWeapon -> yard.print("A.next() gives " + nameOf(carriedWeapon) + "."));
        yard.print("Walk A is over.");
        List<String> again = new ArrayList<>();
        hero.arsenal().forEach(carriedWeapon -> again.add(nameOf(carriedWeapon)));
        yard.print("A new walk gives " + joined(again) + ".");
    }

    private static List<Creature> nonPlayersIn(DrillContext yard) {
        return yard.levelRunner().world().roster().all().stream()
                .filter(creature -> creature.kind() != CreatureKind.PLAYER)
                .toList();
    }

    private static String describe(List<Creature> band) {
        return joined(band.stream()
                .map(each -> each.name() + (each.alive() ? "" : " (dead)"))
                .toList());
    }

    private static String joined(List<?> items) {
        return items.stream().map(String::valueOf).collect(Collectors.joining(", "));
    }
}
