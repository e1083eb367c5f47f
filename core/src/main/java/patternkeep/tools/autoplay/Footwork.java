package patternkeep.tools.autoplay;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import patternkeep.rules.Dice;
import patternkeep.rules.machines.Machines;
import patternkeep.rules.physics.Body;
import patternkeep.rules.physics.Terrain;

/** Holds a place in a fight, and gets out of the way of what is coming. */
final class Footwork {
    private static final int LOOK_AHEAD_TICKS = 45;
    private static final int MACHINE_TICKS = 240;
    private static final Stride STAND = Stride.run(0, LOOK_AHEAD_TICKS);
    private static final Stride COWER = Stride.crawl(0, LOOK_AHEAD_TICKS);
    private static final List<Stride> ESCAPES = List.of(
            Stride.jump(0, Stride.ALWAYS, 0, 0),
            Stride.stepAndStop(-1, 16),
            Stride.stepAndStop(1, 16),
            Stride.jump(-1, Stride.ALWAYS, 0, 24),
            Stride.jump(1, Stride.ALWAYS, 0, 24),
            Stride.stepAndStop(-1, 50),
            Stride.stepAndStop(1, 50));

    private final Machines machines;
    private final Dangers dangers;
    private final Posture now;

    Footwork(Machines machines, Dangers dangers, Posture now) {
        this.machines = machines;
        this.dangers = dangers;
        this.now = now;
    }

    /** Whether it stands on tiles, where no machine will come. */
    static boolean isFirm(Body body, Terrain terrain, Dangers dangers, int tick) {
        return body.onGround()
                && terrain.under(body.x(), body.y() - 0.5).carries()
                && IntStream.range(0, MACHINE_TICKS / 4)
                        .noneMatch(later -> dangers.machineTouches(body, tick + 4 * later));
    }

    /** Standing and ducking are decided afresh each tick. With no way out it stands, and one may yet open. */
    Route dodge() {
        if (dangers.attacks() == 0 || isSafe(STAND)) {
            return oneTickOf(Keys.NONE);
        }
        if (isSafe(COWER)) {
            return oneTickOf(new Keys(0, false, true, false));
        }
        return ESCAPES.stream()
                .filter(this::isSafe)
                .findFirst()
                .map(this::routeOf)
                .orElseGet(() -> oneTickOf(Keys.NONE));
    }

    /** For when standing here has led to nothing. */
    Route fidget(Dice dice) {
        Stride stride = Stride.stepAndStop(dice.roll(0, 1) * 2 - 1, dice.roll(4, 24));
        return isSafe(stride) ? routeOf(stride) : dodge();
    }

    private boolean isSafe(Stride stride) {
        Daydream dream = new Daydream(now, machines);
        double floor = dream.body().y();
        boolean[] hit = {false};
        BooleanSupplier unhurt = () -> {
            hit[0] = hit[0] || dangers.touch(dream.body(), dream.tick());
            return !hit[0];
        };
        dream.take(stride, unhurt);
        if (!dream.isDoomed()) {
            dream.take(Stride.run(0, 8), unhurt);
        }
        return !hit[0] && !dream.isDoomed() && dream.body().y() >= floor - 1;
    }

    private Route oneTickOf(Keys keys) {
        Route route = new Route();
        route.extend(new Daydream(now, machines), new Stride(1, (tick, body) -> keys), body -> true);
        return route;
    }

    private Route routeOf(Stride stride) {
        Route route = new Route();
        route.extend(new Daydream(now, machines), stride, body -> false);
        return route;
    }
}
