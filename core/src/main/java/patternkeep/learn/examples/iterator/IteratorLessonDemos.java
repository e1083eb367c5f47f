package patternkeep.learn.examples.iterator;

import static patternkeep.learn.examples.DrillSupport.enemies;
import static patternkeep.learn.examples.DrillSupport.require;
import static patternkeep.learn.examples.DrillSupport.weaponsOf;

import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.IntSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.weapons.CarriedWeapon;
import patternkeep.rules.weapons.Wand;
import patternkeep.rules.weapons.Weapon;
import patternkeep.script.lesson.DrillContext;

/** The methods that a lesson calls with {@code drill iterator NAME}. */
public final class IteratorLessonDemos {
    private static final int BOLT_DAMAGE = 30;
    private static final int TICKS_PER_BOLT = 20;
    private static final int MAX_ROOMS = 15;
    private static final String NOTHING = "nothing: the walk is over";

    private IteratorLessonDemos() {}

    /** Fires each weapon on a rack. The shotgun may be sold first. */
    public static void salute(DrillContext drill, Creature hero, boolean sold) {
        ExposedWeaponArray rack = new ExposedWeaponArray();
        if (sold) {
            rack.sell(1);
            drill.print("You sell the shotgun.");
        }
        new FireWeaponsByIndex().fireAll(rack, new WeaponFiringDemoHelper(drill, hero));
    }

    /**
     * Iterator A takes some steps, then B does, then A takes one more. Sets {@code got} to that last item. Also sets
     * two wrong answers: {@code shared}, as if both had one position, and {@code reset}, as if B had restarted A.
     * {@code common} is {@code shared} in plainer words. Released lessons may compare the words of {@code shared}.
     */
    public static void twoWalks(DrillContext drill, Creature hero, int first, int second) {
        List<String> carried = weaponNames(hero);
        require(
                Math.min(first, second) >= 0 && Math.max(first, second) <= carried.size(),
                "an iterator takes 0 to " + carried.size() + " steps here");
        Iterator<CarriedWeapon> a = hero.arsenal().iterator();
        step(drill, "A", a, first);
        step(drill, "B", hero.arsenal().iterator(), second);
        drill.setVariable("got", step(drill, "A", a, 1));
        drill.setVariable("shared", first + second < carried.size() ? carried.get(first + second) : NOTHING);
        drill.setVariable("common", first + second < carried.size() ? carried.get(first + second) : "no weapon");
        drill.setVariable("reset", second < carried.size() ? carried.get(second) : NOTHING);
    }

    private static String step(DrillContext drill, String name, Iterator<CarriedWeapon> iterator, int steps) {
        String last = NOTHING;
        for (int i = 0; i < steps; i++) {
            last = iterator.hasNext() ? iterator.next().weapon().name() : NOTHING;
            drill.print(name + ".next() returns " + last + ".");
        }
        return last;
    }

    private static List<String> weaponNames(Creature hero) {
        return weaponsOf(hero).stream().map(Weapon::name).toList();
    }

    /** Hits each creature that an iterator returns. Each card wraps that iterator in another. */
    public static void lightning(DrillContext drill, String... cards) {
        List<Creature> line = enemies(drill);
        Iterator<Creature> iterator = line.iterator();
        for (String card : cards) {
            iterator = wrap(iterator, card);
        }
        List<Integer> struck = new ArrayList<>();
        while (iterator.hasNext()) {
            Creature target = iterator.next();
            drill.hit(target, BOLT_DAMAGE);
            drill.tick(TICKS_PER_BOLT);
            struck.add(line.indexOf(target) + 1);
        }
        drill.print(
                struck.isEmpty()
                        ? "The iterator returned nothing."
                        : "The iterator returned places " + joined(struck) + ".");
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

    /** Sets {@code max}, {@code sum} and {@code mean} from a creature's stats. */
    public static void stats(DrillContext drill, Creature creature) {
        Iterable<Integer> stats = () -> new StatIterator(creature);
        IntSummaryStatistics summary = new IntSummaryStatistics();
        for (int stat : stats) {
            drill.print("next() returns " + stat + ".");
            summary.accept(stat);
        }
        drill.setVariable("max", summary.getMax());
        drill.setVariable("sum", (double) summary.getSum());
        drill.setVariable("mean", summary.getAverage());
    }

    /** Adds four stats that are kept in fields, and then in an array. Sets {@code sum} to the array's sum. */
    public static void newStat(DrillContext drill, int attack, int defense, int health, int speed) {
        drill.print("Attack " + attack + ", defense " + defense + ", health " + health + ", speed " + speed + ".");
        drill.print("Fields: sum " + new StatsInFields(attack, defense, health, speed).sum() + ".");
        StatsInArray stats = new StatsInArray();
        stats.set(StatsInArray.StatName.ATTACK, attack);
        stats.set(StatsInArray.StatName.DEFENSE, defense);
        stats.set(StatsInArray.StatName.HEALTH, health);
        stats.set(StatsInArray.StatName.SPEED, speed);
        int sum = stats.sum();
        drill.print("Array: sum " + sum + ", maximum " + stats.max() + ", mean " + stats.mean() + ".");
        drill.setVariable("sum", sum);
    }

    /** Iterates over a tree of this many rooms, and sets {@code order}. */
    public static void cellars(DrillContext drill, int rooms) {
        require(rooms >= 1 && rooms <= MAX_ROOMS, "the tree has 1 to " + MAX_ROOMS + " rooms");
        List<Integer> order = new ArrayList<>();
        Iterator<RoomTreeNode> iterator =
                new InOrderIterator(RoomTreeNode.buildTree(1, rooms).orElseThrow());
        while (iterator.hasNext()) {
            int number = iterator.next().number();
            drill.print("next() returns room " + number + ".");
            order.add(number);
        }
        drill.setVariable("order", joined(order));
    }

    /** Removes the dead from a list of all creatures but the player. Sets {@code corpses}, the number that remain. */
    public static void bury(DrillContext drill, boolean carefully) {
        List<Creature> band = new ArrayList<>(enemies(drill));
        drill.print("Before: " + describe(band));
        try {
            if (carefully) {
                new DeadGoblinRemover().removeWithIterator(band);
            } else {
                new DeadGoblinRemover().removeInForEach(band);
            }
        } catch (ConcurrentModificationException thrown) {
            drill.print("The loop throws ConcurrentModificationException.");
        }
        drill.print("After: " + describe(band));
        drill.setVariable(
                "corpses", (int) band.stream().filter(each -> !each.alive()).count());
    }

    /** Picks up a wand while iterating over the game's arsenal, and then iterates again. */
    public static void findMidway(DrillContext drill, Creature hero) {
        Iterator<CarriedWeapon> iterator = hero.arsenal().iterator();
        step(drill, "A", iterator, 1);
        hero.progress().equip(new Wand());
        drill.print("You get a wand.");
        iterator.forEachRemaining(
                carried -> drill.print("A.next() returns " + carried.weapon().name() + "."));
        drill.print("Iterator A has no more weapons.");
        drill.print("A new iterator returns " + joined(weaponNames(hero)) + ".");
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
