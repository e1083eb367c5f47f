package patternkeep.bot;

import java.util.ArrayList;
import java.util.List;
import patternkeep.rules.physics.Body;

/** One piece of movement, such as a few steps or a jump. It ends on the ground, after at least {@code minTicks}. */
record BotManoeuvre(int minTicks, KeySequence keys) {
    static final int ALWAYS = Integer.MAX_VALUE;
    static final BotManoeuvre WAIT = run(0, 24);

    /** Ducks until the fighter is strong enough to leap. */
    static final BotManoeuvre CHARGE = crawl(0, 1);

    static final BotManoeuvre DIVE =
            new BotManoeuvre(4, (tick, body) -> new BotHeldMovementKeys(0, tick < 2, false, tick == 3));

    /** Once the fighter falls faster than this, holding the jump key no longer helps. */
    private static final double FALLING_SPEED = -3;

    /** The keys to hold on each tick of a manoeuvre. */
    interface KeySequence {
        BotHeldMovementKeys at(int tick, Body body);
    }

    static BotManoeuvre run(int side, int ticks) {
        BotHeldMovementKeys keys = BotHeldMovementKeys.steer(side);
        return new BotManoeuvre(ticks, (tick, body) -> keys);
    }

    /** Runs and then releases the key. At a ledge, this gives a short drop. */
    static BotManoeuvre stepAndStop(int side, int ticks) {
        return new BotManoeuvre(ticks + 6, (tick, body) -> BotHeldMovementKeys.steer(tick < ticks ? side : 0));
    }

    static BotManoeuvre crawl(int side, int ticks) {
        BotHeldMovementKeys keys = new BotHeldMovementKeys(side, false, true, false);
        return new BotManoeuvre(ticks, (tick, body) -> keys);
    }

    static BotManoeuvre jump(int side, int holdTicks, int steerFrom, int steerUntil) {
        return new BotManoeuvre(
                2,
                (tick, body) -> new BotHeldMovementKeys(
                        tick >= steerFrom && tick < steerUntil ? side : 0,
                        tick < holdTicks && body.speedY() > FALLING_SPEED,
                        false,
                        false));
    }

    /** The manoeuvres that are worth trying anywhere. */
    static List<BotManoeuvre> common() {
        List<BotManoeuvre> all = new ArrayList<>(jumps());
        all.add(WAIT);
        for (int side = -1; side <= 1; side += 2) {
            all.addAll(List.of(run(side, 7), run(side, 30), stepAndStop(side, 5), crawl(side, 18)));
        }
        return List.copyOf(all);
    }

    static List<BotManoeuvre> jumps() {
        List<BotManoeuvre> all = new ArrayList<>(List.of(jump(0, ALWAYS, 0, 0)));
        for (int side = -1; side <= 1; side += 2) {
            all.add(jump(side, 4, 0, ALWAYS));
            for (int until : new int[] {14, 24, 34, ALWAYS}) {
                all.add(jump(side, ALWAYS, 0, until));
            }
            all.addAll(List.of(jump(side, ALWAYS, 14, 30), jump(side, ALWAYS, 14, ALWAYS)));
        }
        return List.copyOf(all);
    }
}
