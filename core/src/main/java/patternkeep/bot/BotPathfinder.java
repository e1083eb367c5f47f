package patternkeep.bot;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import patternkeep.bot.BotMovementSimulator.State;
import patternkeep.rules.physics.Body;
import patternkeep.rules.physics.TileType;
import patternkeep.rules.world.World;

/** Finds a route to the nearest goal with an A* search. Each edge is a simulated manoeuvre. */
final class BotPathfinder {
    private static final List<BotManoeuvre> MANOEUVRES = BotManoeuvre.common();
    private static final List<BotManoeuvre> LEAPS = BotManoeuvre.jumps();
    private static final int MAX_NODES = 6_000;
    /** Twice what running takes. The route may then not be the shortest, but the search is much faster. */
    private static final int TICKS_PER_TILE = 14;

    private static final int TICKS_FOR_A_HIT = 400;
    private static final int MIN_GAIN_TO_REVISIT = TICKS_FOR_A_HIT / 2;
    private static final double MACHINE_REACH_TILES = 3;
    private static final int TIME_SLOTS = 18;

    private final World world;
    private final Body startBody;
    private final DangerPredictor dangers;
    private final BotTargetSelector targeting;
    private final List<BotGoal> goals;
    private final GoalDistanceMap distances;
    private final Queue<Node> open = new PriorityQueue<>(Comparator.comparingLong(Node::estimatedTotal));
    private final Map<NodeKey, Integer> cheapest = new HashMap<>();

    record Result(BotGoal goal, BotKeyPressPlan route) {}

    private record Node(
            @Nullable Node parent,
            BotManoeuvre manoeuvre,
            State state,
            Body body,
            int cost,
            long estimatedTotal,
            @Nullable BotGoal reached) {}

    /** Nodes with equal keys are too similar to search twice. */
    private record NodeKey(long x, long y, double heading, boolean charged, int timeSlot) {}

    BotPathfinder(World world, DangerPredictor dangers, BotTargetSelector targeting, List<BotGoal> goals) {
        this.world = world;
        this.dangers = dangers;
        this.targeting = targeting;
        this.goals = goals;
        startBody = world.roster().player().orElseThrow().body();
        distances = new GoalDistanceMap(world, goals, startBody);
    }

    Optional<Result> search(State start) {
        if (distances.tilesFrom(startBody) != GoalDistanceMap.UNREACHABLE) {
            open.add(new Node(null, BotManoeuvre.WAIT, start, startBody, 0, 0, null));
        }
        for (int tried = 0; tried < MAX_NODES && !open.isEmpty(); tried++) {
            Node node = open.remove();
            BotGoal reached = node.reached();
            if (reached != null) {
                return Optional.of(new Result(reached, routeTo(node, reached)));
            }
            expand(node);
        }
        return Optional.empty();
    }

    /** A charge must be followed by a leap. Otherwise the whole level would be searched twice, charged and not. */
    private void expand(Node node) {
        if (node.manoeuvre().equals(BotManoeuvre.CHARGE)) {
            LEAPS.forEach(leap -> attempt(node, leap));
            return;
        }
        MANOEUVRES.forEach(manoeuvre -> attempt(node, manoeuvre));
        Body body = node.body();
        if (body.speedX() == 0) {
            attempt(node, BotManoeuvre.CHARGE);
        }

        TileType below = node.state().terrain().atPoint(body.x(), body.y() - 0.5);
        if (below == TileType.CRACKED || below == TileType.PLATFORM) {
            attempt(node, BotManoeuvre.DIVE);
        }
    }

    private void attempt(Node from, BotManoeuvre manoeuvre) {
        BotMovementSimulator simulator = simulatorFor(from, manoeuvre);
        List<BotGoal> near = goals.stream()
                .filter(goal -> Math.abs(goal.x() - from.body().x()) < BotTargetSelector.SIGHT_TILES)
                .toList();
        simulator.simulate(manoeuvre, body -> touchedGoal(near, body) != null);
        Body body = simulator.body();
        BotGoal reached = touchedGoal(near, body);
        if (reached == null && simulator.hasFailed()) {
            return;
        }
        int cost = from.cost() + simulator.tick() - from.state().tick() + (simulator.wasHit() ? TICKS_FOR_A_HIT : 0);
        if (reached == null) {
            NodeKey key = keyOf(simulator, manoeuvre);
            if (cheapest.getOrDefault(key, Integer.MAX_VALUE) - MIN_GAIN_TO_REVISIT <= cost) {
                return;
            }
            cheapest.put(key, cost);
            reached = body.speedX() == 0 ? shootableGoal(near, body, simulator.tick()) : null;
        }
        long estimatedTotal = cost + (reached == null ? (long) distances.tilesFrom(body) * TICKS_PER_TILE : 0);
        open.add(new Node(from, manoeuvre, simulator.state(), body, cost, estimatedTotal, reached));
    }

    /** A dive may break the floor, so it gets a copy of the tiles. */
    private BotMovementSimulator simulatorFor(Node from, BotManoeuvre manoeuvre) {
        State start = manoeuvre.equals(BotManoeuvre.DIVE) ? from.state().withCopiedTiles() : from.state();
        return new BotMovementSimulator(start, world, dangers);
    }

    private static @Nullable BotGoal touchedGoal(List<BotGoal> near, Body body) {
        for (BotGoal goal : near) {
            if (goal.isTouchedBy(body)) {
                return goal;
            }
        }
        return null;
    }

    private @Nullable BotGoal shootableGoal(List<BotGoal> near, Body body, int tick) {
        for (BotGoal goal : near) {
            if (goal instanceof BotGoal.KillEnemy kill
                    && targeting.isGoodPlace(body, kill.enemy())
                    && dangers.isOnSafeGround(body, tick)) {
                return goal;
            }
        }
        return null;
    }

    /** Near a machine, the time of arrival matters too. */
    private NodeKey keyOf(BotMovementSimulator simulator, BotManoeuvre manoeuvre) {
        Body body = simulator.body();
        boolean timed = manoeuvre.equals(BotManoeuvre.WAIT) && world.machines().isNear(body, MACHINE_REACH_TILES);
        return new NodeKey(
                Math.round(body.x() * 1.5),
                Math.round(body.y() * 2),
                Math.signum(body.speedX()),
                manoeuvre.equals(BotManoeuvre.CHARGE),
                timed ? simulator.tick() / BotManoeuvre.WAIT.minTicks() % TIME_SLOTS : -1);
    }

    private BotKeyPressPlan routeTo(Node end, BotGoal goal) {
        Deque<Node> nodes = new ArrayDeque<>();
        for (Node node = end; node != null; node = node.parent()) {
            nodes.push(node);
        }
        BotKeyPressPlan route = new BotKeyPressPlan();
        Node from = nodes.pop();
        for (Node node : nodes) {
            route.extend(simulatorFor(from, node.manoeuvre()), node.manoeuvre(), goal::isTouchedBy);
            from = node;
        }
        return route;
    }
}
