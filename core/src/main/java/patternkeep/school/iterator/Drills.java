package patternkeep.school.iterator;

import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.IntSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.weapons.Holster;
import patternkeep.rules.weapons.WeaponKind;
import patternkeep.tools.console.Yard;

/** What the lesson's pages run. */
public final class Drills {
    private static final int BOLT = 30;
    private static final int TICKS_A_BOLT = 20;
    private static final int MOST_ROOMS = 15;
    private static final String NOTHING = "nothing: the walk is over";

    private Drills() {}

    /** Fires all that hangs on a rack, whose shotgun may have been sold. */
    public static void salute(Yard yard, Creature hero, boolean sold) {
        Rack rack = new Rack();
        if (sold) {
            rack.sell(1);
            yard.say("You sell the shotgun.");
        }
        new Salute().fireAll(rack, new Gunner(yard, hero));
    }

    /**
     * One walk takes some steps, then a second does, then the first takes one more. Keeps what that gave as {@code
     * got}. It would be {@code shared} if the two had one position, and {@code reset} if the second took it over.
     */
    public static void twoWalks(Yard yard, Creature hero, int first, int second) {
        List<String> carried = new ArrayList<>();
        hero.arsenal().forEach(holster -> carried.add(nameOf(holster)));
        if (Math.min(first, second) < 0 || Math.max(first, second) > carried.size()) {
            throw new IllegalArgumentException("a walk takes 0 to " + carried.size() + " steps here");
        }
        Iterator<Holster> a = hero.arsenal().iterator();
        step(yard, "A", a, first);
        step(yard, "B", hero.arsenal().iterator(), second);
        yard.keep("got", step(yard, "A", a, 1));
        yard.keep("shared", first + second < carried.size() ? carried.get(first + second) : NOTHING);
        yard.keep("reset", second < carried.size() ? carried.get(second) : NOTHING);
    }

    private static String step(Yard yard, String name, Iterator<Holster> walk, int steps) {
        String last = NOTHING;
        for (int i = 0; i < steps; i++) {
            last = walk.hasNext() ? nameOf(walk.next()) : NOTHING;
            yard.say(name + ".next() gives " + last + ".");
        }
        return last;
    }

    private static String nameOf(Holster holster) {
        return holster.weapon().kind().id();
    }

    /** Strikes each creature but the player, in the order of a walk that the cards wrap one after another. */
    public static void lightning(Yard yard, String... cards) {
        List<Creature> line = othersIn(yard);
        Iterator<Creature> walk = line.iterator();
        for (String card : cards) {
            walk = wrap(walk, card);
        }
        List<Integer> struck = new ArrayList<>();
        while (walk.hasNext()) {
            Creature target = walk.next();
            yard.hit(target, BOLT);
            yard.tick(TICKS_A_BOLT);
            struck.add(line.indexOf(target) + 1);
        }
        yard.say(struck.isEmpty() ? "The walk gave nobody." : "The walk gave places " + listed(struck) + ".");
    }

    private static <T> Iterator<T> wrap(Iterator<T> walk, String card) {
        return switch (card) {
            case "skip" -> new Skip<>(walk, 2);
            case "limit" -> new Limit<>(walk, 5);
            case "alternate" -> new Alternate<>(walk);
            case "reverse" -> new Reverse<>(walk);
            default -> throw new IllegalArgumentException("the iterators are skip, limit, alternate and reverse");
        };
    }

    /** Keeps the {@code max}, {@code sum} and {@code mean} of a creature's stats. */
    public static void stats(Yard yard, Creature creature) {
        Iterable<Integer> stats = () -> new StatWalk(creature);
        IntSummaryStatistics tally = new IntSummaryStatistics();
        for (int stat : stats) {
            yard.say("next() gives " + stat + ".");
            tally.accept(stat);
        }
        yard.keep("max", tally.getMax());
        yard.keep("sum", (double) tally.getSum());
        yard.keep("mean", tally.getAverage());
    }

    /** Walks a tree of this many rooms, and keeps their {@code order}. */
    public static void cellars(Yard yard, int rooms) {
        if (rooms < 1 || rooms > MOST_ROOMS) {
            throw new IllegalArgumentException("the cellars have 1 to " + MOST_ROOMS + " rooms");
        }
        List<Integer> order = new ArrayList<>();
        Iterator<Room> walk = new InOrder(Room.dig(1, rooms).orElseThrow());
        while (walk.hasNext()) {
            int number = walk.next().number();
            yard.say("You search room " + number + ".");
            order.add(number);
        }
        yard.keep("order", listed(order));
    }

    /** Takes the dead off a list of all but the player, and keeps how many {@code corpses} stay on it. */
    public static void bury(Yard yard, boolean carefully) {
        List<Creature> band = new ArrayList<>(othersIn(yard));
        yard.say("Before: " + roll(band));
        try {
            if (carefully) {
                new Gravedigger().bury(band);
            } else {
                new Gravedigger().buryCarelessly(band);
            }
        } catch (ConcurrentModificationException thrown) {
            yard.say("The loop throws ConcurrentModificationException.");
        }
        yard.say("After: " + roll(band));
        yard.keep("corpses", (int) band.stream().filter(each -> !each.alive()).count());
    }

    /** Picks up a wand after the first step of a walk over the game's arsenal, and then walks it again. */
    public static void findMidway(Yard yard, Creature hero) {
        Iterator<Holster> walk = hero.arsenal().iterator();
        step(yard, "A", walk, 1);
        hero.progress().equip(WeaponKind.WAND);
        yard.say("You pick up a wand.");
        walk.forEachRemaining(holster -> yard.say("A.next() gives " + nameOf(holster) + "."));
        yard.say("Walk A is over.");
        List<String> again = new ArrayList<>();
        hero.arsenal().forEach(holster -> again.add(nameOf(holster)));
        yard.say("A new walk gives " + listed(again) + ".");
    }

    private static List<Creature> othersIn(Yard yard) {
        return yard.course().world().roster().all().stream()
                .filter(creature -> creature.kind() != Kind.PLAYER)
                .toList();
    }

    private static String roll(List<Creature> band) {
        return listed(band.stream()
                .map(each -> each.name() + (each.alive() ? "" : " (dead)"))
                .toList());
    }

    private static String listed(List<?> items) {
        return items.stream().map(String::valueOf).collect(Collectors.joining(", "));
    }
}
