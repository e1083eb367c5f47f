package patternkeep.tools.autoplay;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.machines.Machines;
import patternkeep.rules.physics.Body;
import patternkeep.rules.physics.Ground;
import patternkeep.rules.physics.TileGrid;
import patternkeep.rules.world.ItemKind;
import patternkeep.rules.world.World;

/** Finds a way to the nearest goal by trying strides in a daydream, the most promising first. */
final class Pathfinder {
    private static final List<Stride> STRIDES = Stride.usual();
    private static final List<Stride> LEAPS = Stride.jumps();
    private static final int MOST_PLACES = 6_000;
    /** Twice what a run takes. That gives up the very shortest way for a much shorter search. */
    private static final int TICKS_PER_TILE = 14;

    private static final int TICKS_FOR_A_HIT = 400;
    private static final int WORTH_A_SECOND_LOOK = TICKS_FOR_A_HIT / 2;
    private static final double MACHINE_REACH_TILES = 3;
    private static final int MOMENTS = 18;

    private final Machines machines;
    private final TileGrid grid;
    private final Dangers dangers;
    private final Gunner gunner;
    private final List<Goal> goals;
    private final Scent scent;
    private final Queue<Place> open = new PriorityQueue<>(Comparator.comparingLong(Place::promise));
    private final Map<Spot, Integer> cheapest = new HashMap<>();

    record Way(Goal goal, Route route) {}

    private record Place(
            @Nullable Place before,
            Stride stride,
            Posture posture,
            Body body,
            int cost,
            long promise,
            @Nullable Goal reached) {}

    /** Places that are too alike to try twice. */
    private record Spot(long x, long y, double heading, boolean charged, int moment) {}

    Pathfinder(World world, Dangers dangers, Gunner gunner, List<Goal> goals) {
        machines = world.machines();
        grid = (TileGrid) world.terrain();
        this.dangers = dangers;
        this.gunner = gunner;
        this.goals = goals;
        scent = new Scent(
                grid,
                machines.lifts(),
                goals,
                world.roster().player().orElseThrow().body());
    }

    Optional<Way> from(Posture start) {
        Body body = new Daydream(start, machines).body();
        if (scent.tilesFrom(body) != Scent.NONE) {
            open.add(new Place(null, Stride.WAIT, start, body, 0, 0, null));
        }
        for (int tried = 0; tried < MOST_PLACES && !open.isEmpty(); tried++) {
            Place place = open.remove();
            Goal reached = place.reached();
            if (reached != null) {
                return Optional.of(new Way(reached, routeTo(place, reached)));
            }
            goOnFrom(place);
        }
        return Optional.empty();
    }

    /** It charges only on the spot from which it leaps, or it would search the whole level twice. */
    private void goOnFrom(Place place) {
        if (place.stride().equals(Stride.CHARGE)) {
            LEAPS.forEach(leap -> attempt(place, leap));
            return;
        }
        STRIDES.forEach(stride -> attempt(place, stride));
        if (place.body().speedX() == 0) {
            attempt(place, Stride.CHARGE);
        }
        Ground below =
                place.posture().terrain().under(place.body().x(), place.body().y() - 0.5);
        if (below == Ground.CRACKED || below == Ground.PLATFORM) {
            attempt(place, Stride.DIVE);
        }
    }

    private void attempt(Place from, Stride stride) {
        Daydream dream = dreamOf(from, stride);
        List<Goal> near = goalsNear(from.body());
        boolean[] hit = {false};
        dream.take(stride, () -> {
            hit[0] = hit[0] || dangers.touch(dream.body(), dream.tick());
            return touched(near, dream.body()) == null;
        });
        Body body = dream.body();
        Goal reached = touched(near, body);
        if (reached == null && dream.isDoomed()) {
            return;
        }
        int cost = from.cost() + dream.tick() - from.posture().tick() + (hit[0] ? TICKS_FOR_A_HIT : 0);
        if (reached == null) {
            Spot spot = spotOf(dream, stride);
            if (cheapest.getOrDefault(spot, Integer.MAX_VALUE) - WORTH_A_SECOND_LOOK <= cost) {
                return;
            }
            cheapest.put(spot, cost);
            reached = body.speedX() == 0 ? inSights(near, body, dream.tick()) : null;
        }
        long promise = cost + (reached == null ? (long) scent.tilesFrom(body) * TICKS_PER_TILE : 0);
        open.add(new Place(from, stride, dream.posture(), body, cost, promise, reached));
    }

    /** A dive may break the floor, which must not happen to the real one. */
    private Daydream dreamOf(Place from, Stride stride) {
        Posture start = from.posture();
        boolean digs = stride.equals(Stride.DIVE);
        return new Daydream(
                digs
                        ? new Posture(start.fighter(), start.keys(), start.tick(), ((TileGrid) start.terrain()).copy())
                        : start,
                machines);
    }

    private List<Goal> goalsNear(Body body) {
        List<Goal> near = new ArrayList<>();
        for (Goal goal : goals) {
            if (Math.abs(goal.x() - body.x()) < Gunner.SIGHT_TILES) {
                near.add(goal);
            }
        }
        return near;
    }

    /** Only a key, which a rewind keeps, is worth a jump without a landing. */
    private static @Nullable Goal touched(List<Goal> goals, Body body) {
        for (Goal goal : goals) {
            if (goal instanceof Goal.Fetch fetch
                    && (body.onGround() || fetch.item().kind() == ItemKind.KEY)
                    && fetch.item().isTouchedBy(body)) {
                return goal;
            }
        }
        return null;
    }

    private @Nullable Goal inSights(List<Goal> near, Body body, int tick) {
        for (Goal goal : near) {
            if (goal instanceof Goal.Slay slay
                    && gunner.isGoodPlace(body, slay.foe())
                    && Footwork.isFirm(body, grid, dangers, tick)) {
                return goal;
            }
        }
        return null;
    }

    /** Near a machine, it matters when the fighter stands somewhere. */
    private Spot spotOf(Daydream dream, Stride stride) {
        Body body = dream.body();
        boolean timed = stride.equals(Stride.WAIT) && machines.isNear(body, MACHINE_REACH_TILES);
        return new Spot(
                Math.round(body.x() * 1.5),
                Math.round(body.y() * 2),
                Math.signum(body.speedX()),
                stride.equals(Stride.CHARGE),
                timed ? dream.tick() / Stride.WAIT.leastTicks() % MOMENTS : -1);
    }

    private Route routeTo(Place end, Goal goal) {
        Deque<Place> places = new ArrayDeque<>();
        for (Place place = end; place != null; place = place.before()) {
            places.push(place);
        }
        Route route = new Route();
        Place from = places.pop();
        for (Place place : places) {
            route.extend(dreamOf(from, place.stride()), place.stride(), body -> touched(List.of(goal), body) != null);
            from = place;
        }
        return route;
    }
}
