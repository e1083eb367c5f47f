package patternkeep.bot;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import patternkeep.rules.SeededRandom;
import patternkeep.rules.machines.LevelMachines;
import patternkeep.rules.physics.Body;
import patternkeep.rules.physics.Terrain;

/** Keeps the bot in place during a fight, and moves it out of the way of attacks. */
final class DodgePlanner {
    private static final int LOOK_AHEAD_TICKS = 45;
    private static final int MACHINE_TICKS = 240;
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

    private final LevelMachines machines;
    private final DangerPredictor dangers;
    private final SimulatedFighterState now;

    DodgePlanner(LevelMachines machines, DangerPredictor dangers, SimulatedFighterState now) {
        this.machines = machines;
        this.dangers = dangers;
        this.now = now;
    }

    /** Whether the body stands on tiles, in a place that no machine will reach. */
    static boolean isOnSafeGround(Body body, Terrain terrain, DangerPredictor dangers, int tick) {
        return body.onGround()
                && terrain.atPoint(body.x(), body.y() - 0.5).canBeStoodOn()
                && IntStream.range(0, MACHINE_TICKS / 4)
                        .noneMatch(later -> dangers.machineTouches(body, tick + 4 * later));
    }

    /** Standing and ducking are decided again on each tick. With no safe move the bot stands, and tries again. */
    BotRoute dodge() {
        if (dangers.attackCount() == 0 || isSafe(STAND)) {
            return oneTickOf(HeldMovementKeys.NONE);
        }
        if (isSafe(DUCK)) {
            return oneTickOf(new HeldMovementKeys(0, false, true, false));
        }
        return ESCAPES.stream()
                .filter(this::isSafe)
                .findFirst()
                .map(this::routeOf)
                .orElseGet(() -> oneTickOf(HeldMovementKeys.NONE));
    }

    /** For when the bot has stood here for long without progress. */
    BotRoute randomStep(SeededRandom dice) {
        BotManoeuvre manoeuvre = BotManoeuvre.stepAndStop(dice.nextInt(0, 1) * 2 - 1, dice.nextInt(4, 24));
        return isSafe(manoeuvre) ? routeOf(manoeuvre) : dodge();
    }

    private boolean isSafe(BotManoeuvre manoeuvre) {
        MovementSimulator simulator = new MovementSimulator(now, machines);
        double floor = simulator.body().y();
        boolean[] hit = {false};
        BooleanSupplier unhurt = () -> {
            hit[0] = hit[0] || dangers.touches(simulator.body(), simulator.tick());
            return !hit[0];
        };
        simulator.simulate(manoeuvre, unhurt);
        if (!simulator.hasFailed()) {
            simulator.simulate(BotManoeuvre.run(0, 8), unhurt);
        }
        return !hit[0] && !simulator.hasFailed() && simulator.body().y() >= floor - 1;
    }

    private BotRoute oneTickOf(HeldMovementKeys keys) {
        BotRoute route = new BotRoute();
        route.extend(new MovementSimulator(now, machines), new BotManoeuvre(1, (tick, body) -> keys), body -> true);
        return route;
    }

    private BotRoute routeOf(BotManoeuvre manoeuvre) {
        BotRoute route = new BotRoute();
        route.extend(new MovementSimulator(now, machines), manoeuvre, body -> false);
        return route;
    }
}
