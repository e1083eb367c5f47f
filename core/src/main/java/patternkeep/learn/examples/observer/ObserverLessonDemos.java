package patternkeep.learn.examples.observer;

import static patternkeep.learn.examples.DrillSupport.require;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import patternkeep.rules.Subscription;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.effects.Subject;
import patternkeep.script.lesson.DrillContext;

/** The methods that a lesson calls with {@code drill observer NAME}. */
public final class ObserverLessonDemos {
    private static final int ROOM_STEPS = 10;
    private static final int MAX_COUNT = 12;
    private static final int HIT_DAMAGE = 30;
    private static final int PURSE_GOLD = 100;

    private ObserverLessonDemos() {}

    /** Crosses a room with the hard-coded walker, which runs the same traps in every room. */
    public static void boots(DrillContext drill, Creature walker, String room) {
        TrapDemoActions corridor = new TrapDemoActions(drill, walker);
        TrapsWithoutObserver boots = new TrapsWithoutObserver();
        int before = walker.health();
        drill.print("You enter the " + room + ".");
        for (int step = 0; step < ROOM_STEPS; step++) {
            boots.step(corridor);
        }
        corridor.pause();
        drill.print("A dart hit you: you lost " + (before - walker.health()) + ". The lights flickered.");
    }

    /** Lays a plate on each of the first tiles, and sets {@code calls} and {@code clicks}. */
    public static void plates(DrillContext drill, Creature walker, int count, int steps) {
        requireInRange(count, "plates");
        requireInRange(steps, "steps");
        TrapDemoActions corridor = new TrapDemoActions(drill, walker);
        Subject<Integer> stepEvents = new Subject<>();
        List<PressurePlateObserver> plates = IntStream.rangeClosed(1, count)
                .mapToObj(PressurePlateObserver::new)
                .toList();
        plates.forEach(stepEvents::subscribe);
        for (int step = 1; step <= steps; step++) {
            corridor.walkOneTile();
            stepEvents.announce(step);
        }
        corridor.pause();
        int calls = plates.stream().mapToInt(PressurePlateObserver::calls).sum();
        long clicks = plates.stream().filter(PressurePlateObserver::clicked).count();
        drill.setVariable("calls", calls);
        drill.setVariable("clicks", (double) clicks);
    }

    /** Subscribes the named traps in order, and walks four steps. */
    public static void wire(DrillContext drill, Creature walker, Creature enemy, String... traps) {
        TrapSubscriptionPuzzle puzzle = new TrapSubscriptionPuzzle(drill, walker, enemy);
        for (String trap : traps) {
            puzzle.wire(trap);
        }
        puzzle.walk();
    }

    /** Announces one hit. The first observer changes the health before the other two are notified. */
    public static void witnesses(DrillContext drill, Creature victim) {
        TrapDemoActions corridor = new TrapDemoActions(drill, victim);
        Subject<Integer> wounds = new Subject<>();
        wounds.subscribe(new TrapObserver("dart", corridor::shootDart));
        wounds.subscribe(new PushModelScribeObserver(drill));
        wounds.subscribe(new PullModelHealerObserver(drill, victim));
        drill.hit(victim, HIT_DAMAGE);
        drill.print("After a hit, you have " + victim.health() + " health.");
        corridor.pause();
        wounds.announce(victim.health());
    }

    /** Visits the cellar again and again, closing each subscription or none. */
    public static void visits(DrillContext drill, Creature walker, int times, boolean closing) {
        requireInRange(times, "visits");
        ListenerLeakDemo demo = new ListenerLeakDemo(new Subject<>(), new TrapDemoActions(drill, walker));
        for (int visit = 1; visit <= times; visit++) {
            int before = walker.health();
            if (closing) {
                demo.visitAndClose();
            } else {
                demo.visit();
            }
            drill.print("Visit " + visit + ": you lose " + (before - walker.health()) + ".");
        }
    }

    /** The first observer unsubscribes during the first announcement. */
    public static void tripwire(DrillContext drill, Creature walker) {
        TrapDemoActions corridor = new TrapDemoActions(drill, walker);
        Subject<String> steps = new Subject<>();
        new OneShotTripwire(corridor).subscribeTo(steps);
        steps.subscribe(new TrapObserver(
                "bell", () -> drill.print("The bell rings. You have " + walker.health() + " health.")));
        for (int step = 0; step < 3; step++) {
            corridor.walkOneTile();
            steps.announce("step");
            corridor.pause();
        }
    }

    /** Buys at each price, from a purse of 100 with two views. */
    public static void shop(DrillContext drill, int... prices) {
        PurseModel purse = new PurseModel(PURSE_GOLD);
        purse.watch(new GoldTextObserver(drill));
        purse.watch(new CoinIconsObserver(drill));
        PurseController controller = new PurseController(purse, drill);
        for (int price : prices) {
            require(price >= 0, "a price cannot be negative");
            controller.sell(price);
        }
    }

    /** Subscribes a bell, a light and a door. Announces two events, and one observer unsubscribes between them. */
    public static void unsubscribe(DrillContext drill, String leaver) {
        List<String> names = List.of("bell", "light", "door");
        require(names.contains(leaver), "choose bell, light or door");
        Subject<String> subject = new Subject<>();
        List<Subscription> subscriptions = new ArrayList<>();
        for (String name : names) {
            subscriptions.add(
                    subject.subscribe(new TrapObserver(name, () -> drill.print("The " + name + " is called."))));
        }
        subject.announce("first event");
        subscriptions.get(names.indexOf(leaver)).close();
        drill.print("The " + leaver + " unsubscribes.");
        subject.announce("second event");
    }

    /** Sets a property that starts at 5 to each value. Sets {@code events} to the number of events. */
    public static void property(DrillContext drill, int... values) {
        ObservableProperty<Integer> volume = new ObservableProperty<>("volume", 5);
        List<ObservableProperty.Change<Integer>> events = new ArrayList<>();
        volume.subscribe(change -> {
            events.add(change);
            drill.print("  Event: " + change.name() + " changed from " + change.oldValue() + " to " + change.newValue()
                    + ".");
        });
        for (int value : values) {
            drill.print("set(" + value + ")");
            volume.set(value);
        }
        drill.setVariable("events", events.size());
    }

    private static void requireInRange(int count, String things) {
        require(count >= 0 && count <= MAX_COUNT, "there can be from 0 to " + MAX_COUNT + " " + things);
    }
}
