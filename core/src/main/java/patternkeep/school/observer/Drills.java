package patternkeep.school.observer;

import java.util.List;
import java.util.stream.IntStream;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.effects.Subject;
import patternkeep.tools.console.Yard;

/** What the lesson's pages run. */
public final class Drills {
    private static final int ROOM_STEPS = 10;
    private static final int MOST_TIMES = 12;
    private static final int BLOW = 30;
    private static final int PURSE_GOLD = 100;

    private Drills() {}

    /** Crosses a room in the obvious boots, which cannot tell one room from another. */
    public static void boots(Yard yard, Creature walker, String room) {
        Hall hall = new Hall(yard, walker);
        Boots boots = new Boots();
        int before = walker.health();
        yard.say("You enter the " + room + ".");
        for (int step = 0; step < ROOM_STEPS; step++) {
            boots.step(hall);
        }
        hall.pause();
        yard.say("The torches flickered, and a dart cost you " + (before - walker.health()) + ".");
    }

    /** Lays a plate on each of the first tiles, and keeps {@code calls} and {@code clicks}. */
    public static void plates(Yard yard, Creature walker, int count, int steps) {
        requireFew(count, "plates");
        requireFew(steps, "steps");
        Hall hall = new Hall(yard, walker);
        Subject<Integer> footfalls = new Subject<>();
        List<Plate> plates =
                IntStream.rangeClosed(1, count).mapToObj(Plate::new).toList();
        plates.forEach(footfalls::subscribe);
        for (int step = 1; step <= steps; step++) {
            hall.stride();
            footfalls.announce(step);
        }
        hall.pause();
        yard.keep("calls", plates.stream().mapToInt(Plate::calls).sum());
        yard.keep("clicks", (int) plates.stream().filter(Plate::clicked).count());
    }

    /** Subscribes the named traps in order, and walks four steps. */
    public static void wire(Yard yard, Creature walker, Creature foe, String... traps) {
        Workshop workshop = new Workshop(yard, walker, foe);
        for (String trap : traps) {
            workshop.wire(trap);
        }
        workshop.walk();
    }

    /** One blow is announced. The first observer changes the facts before the other two hear of it. */
    public static void witnesses(Yard yard, Creature victim) {
        Hall hall = new Hall(yard, victim);
        Subject<Integer> wounds = new Subject<>();
        wounds.subscribe(new Trap("dart", hall::shootDart));
        wounds.subscribe(new Scribe(yard));
        wounds.subscribe(new Healer(yard, victim));
        yard.hit(victim, BLOW);
        yard.say("A blow leaves you " + victim.health() + " health.");
        hall.pause();
        wounds.announce(victim.health());
    }

    /** Visits the crypt again and again, closing each subscription or none. */
    public static void visits(Yard yard, Creature walker, int times, boolean closing) {
        requireFew(times, "visits");
        Crypt crypt = new Crypt(new Subject<>(), new Hall(yard, walker));
        for (int visit = 1; visit <= times; visit++) {
            int before = walker.health();
            if (closing) {
                crypt.visitAndClose();
            } else {
                crypt.visit();
            }
            yard.say("Visit " + visit + " costs you " + (before - walker.health()) + ".");
        }
    }

    /** The first observer leaves in the middle of the first announcement. */
    public static void tripwire(Yard yard, Creature walker) {
        Hall hall = new Hall(yard, walker);
        Subject<String> steps = new Subject<>();
        new Tripwire(hall).stretchAcross(steps);
        steps.subscribe(new Trap("bell", () -> yard.say("The bell rings. You have " + walker.health() + " health.")));
        for (int step = 0; step < 3; step++) {
            hall.stride();
            steps.announce("step");
            hall.pause();
        }
    }

    /** Buys at each price, from a purse of 100 with two views. */
    public static void shop(Yard yard, int... prices) {
        Purse purse = new Purse(PURSE_GOLD);
        purse.watch(new Tally(yard));
        purse.watch(new CoinRow(yard));
        Quartermaster quartermaster = new Quartermaster(purse, yard);
        for (int price : prices) {
            if (price < 0) {
                throw new IllegalArgumentException("a price cannot be negative");
            }
            quartermaster.sell(price);
        }
    }

    private static void requireFew(int count, String things) {
        if (count < 0 || count > MOST_TIMES) {
            throw new IllegalArgumentException("there can be from 0 to " + MOST_TIMES + " " + things);
        }
    }
}
