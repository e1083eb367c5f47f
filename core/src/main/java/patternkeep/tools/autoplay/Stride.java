package patternkeep.tools.autoplay;

import java.util.ArrayList;
import java.util.List;
import patternkeep.rules.physics.Body;

/** One piece of movement, such as a few steps or a jump. It ends on the ground, after at least its ticks. */
record Stride(int leastTicks, Fingers fingers) {
    static final int ALWAYS = Integer.MAX_VALUE;
    static final Stride WAIT = run(0, 24);

    /** It goes on until the fighter is strong. */
    static final Stride CHARGE = crawl(0, 1);

    static final Stride DIVE = new Stride(4, (tick, body) -> new Keys(0, tick < 2, false, tick == 3));

    /** Falling faster than this, a held jump key no longer helps. */
    private static final double PAST_THE_TOP = -3;

    /** The keys for each of its ticks. */
    interface Fingers {
        Keys at(int tick, Body body);
    }

    static Stride run(int side, int ticks) {
        Keys keys = Keys.steer(side);
        return new Stride(ticks, (tick, body) -> keys);
    }

    /** Runs, and lets go: off a ledge, that is a short drop. */
    static Stride stepAndStop(int side, int ticks) {
        return new Stride(ticks + 6, (tick, body) -> Keys.steer(tick < ticks ? side : 0));
    }

    static Stride crawl(int side, int ticks) {
        Keys keys = new Keys(side, false, true, false);
        return new Stride(ticks, (tick, body) -> keys);
    }

    static Stride jump(int side, int holdTicks, int steerFrom, int steerUntil) {
        return new Stride(
                2,
                (tick, body) -> new Keys(
                        tick >= steerFrom && tick < steerUntil ? side : 0,
                        tick < holdTicks && body.speedY() > PAST_THE_TOP,
                        false,
                        false));
    }

    /** Those that are worth trying anywhere. */
    static List<Stride> usual() {
        List<Stride> all = new ArrayList<>(jumps());
        all.add(WAIT);
        for (int side = -1; side <= 1; side += 2) {
            all.addAll(List.of(run(side, 7), run(side, 30), stepAndStop(side, 5), crawl(side, 18)));
        }
        return List.copyOf(all);
    }

    static List<Stride> jumps() {
        List<Stride> all = new ArrayList<>(List.of(jump(0, ALWAYS, 0, 0)));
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
