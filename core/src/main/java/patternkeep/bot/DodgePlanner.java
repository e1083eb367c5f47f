package patternkeep.bot;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import patternkeep.rules.SeededRandom;
import patternkeep.rules.physics.Body;
import patternkeep.rules.world.World;

/** Keeps the bot in place during a fight, and moves it out of the way of attacks. */
record DodgePlanner(BotMovementSimulator.State now, World world, DangerPredictor dangers) {
    private static final int LOOK_AHEAD_TICKS = 45;
    private static final BotManoeuvre STAND = BotManoeuvre.run(0, LOOK_AHEAD_TICKS);
    private static final BotManoeuvre DUCK = BotManoeuvre.crawl(0, LOOK_AHEAD_TICKS);
    private static final List<BotManoeuvre> ESCAPES = List.of(
            BotManoeuvre.jump(0, BotManoeuvre.ALWAYS, 0, 0),
            BotManoeuvre.stepAndStop(-1, 16),
            BotManoeuvre.stepAndStop(1, 16),
            BotManoeuvre.jump(-1, BotManoeuvre.ALWAYS, 0, 24),
            BotManoeuvre.jump(1, BotManoeuvre.ALWAYS, 0, 24),
            BotManoeuvre.stepAndStop(-1, 50),
            BotManoeuvre.stepAndStop(1, 50));

    /** Standing and ducking are decided again on each tick. With no safe move the bot stands, and tries again. */
    BotKeyPressPlan dodge() {
        if (dangers.attackCount() == 0 || isSafe(STAND)) {
            return firstTickOf(STAND);
        }
        if (isSafe(DUCK)) {
            return firstTickOf(DUCK);
        }
        Optional<BotManoeuvre> escape = ESCAPES.stream().filter(this::isSafe).findFirst();
        return escape.isPresent() ? routeOf(escape.get(), body -> false) : firstTickOf(STAND);
    }

    /** For when the bot has stood here for long without progress. */
    BotKeyPressPlan randomStep(SeededRandom random) {
        BotManoeuvre manoeuvre = BotManoeuvre.stepAndStop(random.nextInt(0, 1) * 2 - 1, random.nextInt(4, 24));
        return isSafe(manoeuvre) ? routeOf(manoeuvre, body -> false) : dodge();
    }

    private boolean isSafe(BotManoeuvre manoeuvre) {
        BotMovementSimulator simulator = new BotMovementSimulator(now, world, dangers);
        double floor = simulator.body().y();
        simulator.simulate(manoeuvre, body -> simulator.wasHit());
        if (!simulator.hasFailed()) {
            simulator.simulate(BotManoeuvre.run(0, 8), body -> simulator.wasHit());
        }
        return !simulator.wasHit() && !simulator.hasFailed() && simulator.body().y() >= floor - 1;
    }

    private BotKeyPressPlan firstTickOf(BotManoeuvre manoeuvre) {
        return routeOf(manoeuvre, body -> true);
    }

    private BotKeyPressPlan routeOf(BotManoeuvre manoeuvre, Predicate<Body> arrived) {
        BotKeyPressPlan route = new BotKeyPressPlan();
        route.extend(new BotMovementSimulator(now, world, dangers), manoeuvre, arrived);
        return route;
    }
}
