package patternkeep.learn.examples.observer;

import java.util.List;
import java.util.stream.IntStream;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.effects.Subject;
import patternkeep.script.lesson.DrillContext;

/** What the lesson's pages run. */
public final class ObserverDrills {
    private static final int ROOM_STEPS = 10;
    private static final int MAX_COUNT = 12;
    private static final int HIT_DAMAGE = 30;
    private static final int PURSE_GOLD = 100;

    private ObserverDrills() {}

    /** Crosses a room in the obvious boots, which cannot tell one room from another. */
    public static void boots(DrillContext yard, Creature walker, String room) {
        TrapCorridor hall = new TrapCorridor(yard, walker);
        HardCodedTrapWalker boots = new HardCodedTrapWalker();
        int before = walker.health();
        yard.print("You enter the " + room + ".");
        for (int step = 0; step < ROOM_STEPS; step++) {
            boots.step(hall);
        }
        hall.pause();
        yard.print("The torches flickered, and a dart cost you " + (before - walker.health()) + ".");
    }

    /** Lays a plate on each of the first tiles, and keeps {@code calls} and {@code clicks}. */
    public static void plates(DrillContext yard, Creature walker, int count, int steps) {
        requireInRange(count, "plates");
        requireInRange(steps, "steps");
        TrapCorridor hall = new TrapCorridor(yard, walker);
        Subject<Integer> stepEvents = new Subject<>();
        List<PressurePlate> plates =
                IntStream.rangeClosed(1, count).mapToObj(PressurePlate::new).toList();
        plates.forEach(stepEvents::subscribe);
        for (int step = 1; step <= steps; step++) {
            hall.walkOneTile();
            stepEvents.announce(step);
        }
        hall.pause();
        yard.setVariable("calls", plates.stream().mapToInt(PressurePlate::calls).sum());
        yard.setVariable(
                "clicks", (int) plates.stream().filter(PressurePlate::clicked).count());
    }

    /** Subscribes the named traps in order, and walks four steps. */
    public static void wire(DrillContext yard, Creature walker, Creature foe, String... traps) {
        TrapWiringPuzzle puzzle = new TrapWiringPuzzle(yard, walker, foe);
        for (String trap : traps) {
            puzzle.wire(trap);
        }
        puzzle.walk();
    }

    /** One blow is announced. The first observer changes the facts before the other two hear of it. */
    public static void witnesses(DrillContext yard, Creature victim) {
        TrapCorridor hall = new TrapCorridor(yard, victim);
        Subject<Integer> wounds = new Subject<>();
        wounds.subscribe(new TrapObserver("dart", hall::shootDart));
        wounds.subscribe(new PushedScribe(yard));
        wounds.subscribe(new PullingHealer(yard, victim));
        yard.hit(victim, HIT_DAMAGE);
        yard.print("A blow leaves you " + victim.health() + " health.");
        hall.pause();
        wounds.announce(victim.health());
    }

    /** Visits the crypt again and again, closing each subscription or none. */
    public static void visits(DrillContext yard, Creature walker, int times, boolean closing) {
        requireInRange(times, "visits");
        ListenerLeakDemo crypt = new ListenerLeakDemo(new Subject<>(), new TrapCorridor(yard, walker));
        for (int visit = 1; visit <= times; visit++) {
            int before = walker.health();
            if (closing) {
                crypt.visitAndClose();
            } else {
                crypt.visit();
            }
            yard.print("Visit " + visit + " costs you " + (before - walker.health()) + ".");
        }
    }

    /** The first observer leaves in the middle of the first announcement. */
    public static void tripwire(DrillContext yard, Creature walker) {
        TrapCorridor hall = new TrapCorridor(yard, walker);
        Subject<String> steps = new Subject<>();
        new OneShotTripwire(hall).subscribeTo(steps);
        steps.subscribe(
                new TrapObserver("bell", () -> yard.print("The bell rings. You have " + walker.health() + " health.")));
        for (int step = 0; step < 3; step++) {
            hall.walkOneTile();
            steps.announce("step");
            hall.pause();
        }
    }

    /** Buys at each price, from a purse of 100 with two views. */
    public static void shop(DrillContext yard, int... prices) {
        PurseModel purse = new PurseModel(PURSE_GOLD);
        purse.watch(new GoldNumberView(yard));
        purse.watch(new CoinRowView(yard));
        PurseController controller = new PurseController(purse, yard);
        for (int price : prices) {
            if (price < 0) {
                throw new IllegalArgumentException("a price cannot be negative");
            }
            controller.sell(price);
        }
    }

    private static void requireInRange(int count, String things) {
        if (count < 0 || count > MAX_COUNT) {
            throw new IllegalArgumentException("there can be from 0 to " + MAX_COUNT + " " + things);
        }
    }
}
