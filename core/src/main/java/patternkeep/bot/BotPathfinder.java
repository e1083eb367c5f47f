package patternkeep.bot;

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
import patternkeep.rules.machines.LevelMachines;
import patternkeep.rules.physics.Body;
import patternkeep.rules.physics.TileGrid;
import patternkeep.rules.physics.TileType;
import patternkeep.rules.world.ItemCategory;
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

    private final LevelMachines machines;
    private final TileGrid grid;
    private final DangerPredictor dangers;
    private final BotTargetSelector targeting;
    private final List<BotGoal> goals;
    private final GoalDistanceMap distances;
    private final Queue<Node> open = new PriorityQueue<>(Comparator.comparingLong(Node::estimatedTotal));
    private final Map<NodeKey, Integer> cheapest = new HashMap<>();

    record Result(BotGoal goal, BotRoute route) {}

    private record Node(
            @Nullable Node parent,
            BotManoeuvre manoeuvre,
            SimulatedFighterState state,
            Body body,
            int cost,
            long estimatedTotal,
            @Nullable BotGoal reached) {}

    /** Nodes with equal keys are too similar to search twice. */
    private record NodeKey(long x, long y, double heading, boolean charged, int timeSlot) {}

    BotPathfinder(World world, DangerPredictor dangers, BotTargetSelector targeting, List<BotGoal> goals) {
        machines = world.machines();
        grid = (TileGrid) world.terrain();
        this.dangers = dangers;
        this.targeting = targeting;
        this.goals = goals;
        distances = new GoalDistanceMap(
                grid,
                machines.lifts(),
                goals,
                world.roster().player().orElseThrow().body());
    }

    Optional<Result> search(SimulatedFighterState start) {
        Body body = new MovementSimulator(start, machines).body();
        if (distances.tilesFrom(body) != GoalDistanceMap.UNREACHABLE) {
            open.add(new Node(null, BotManoeuvre.WAIT, start, body, 0, 0, null));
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
        if (node.body().speedX() == 0) {
            attempt(node, BotManoeuvre.CHARGE);
        }
        TileType below =
                node.state().terrain().atPoint(node.body().x(), node.body().y() - 0.5);
        if (below == TileType.CRACKED || below == TileType.PLATFORM) {
            attempt(node, BotManoeuvre.DIVE);
        }
    }

    private void attempt(Node from, BotManoeuvre manoeuvre) {
        MovementSimulator simulator = simulatorFor(from, manoeuvre);
        List<BotGoal> near = goalsNear(from.body());
        boolean[] hit = {false};
        simulator.simulate(manoeuvre, () -> {
            hit[0] = hit[0] || dangers.touches(simulator.body(), simulator.tick());
            return touchedGoal(near, simulator.body()) == null;
        });
        Body body = simulator.body();
        BotGoal reached = touchedGoal(near, body);
        if (reached == null && simulator.hasFailed()) {
            return;
        }
        int cost = from.cost() + simulator.tick() - from.state().tick() + (hit[0] ? TICKS_FOR_A_HIT : 0);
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
    private MovementSimulator simulatorFor(Node from, BotManoeuvre manoeuvre) {
        SimulatedFighterState start = from.state();
        boolean digs = manoeuvre.equals(BotManoeuvre.DIVE);
        return new MovementSimulator(
                digs
                        ? new SimulatedFighterState(
                                start.fighter(), start.keys(), start.tick(), ((TileGrid) start.terrain()).copy())
                        : start,
                machines);
    }

    private List<BotGoal> goalsNear(Body body) {
        List<BotGoal> near = new ArrayList<>();
        for (BotGoal goal : goals) {
            if (Math.abs(goal.x() - body.x()) < BotTargetSelector.SIGHT_TILES) {
                near.add(goal);
            }
        }
        return near;
    }

    /** Only a key counts in mid-air. The fighter keeps a key through a rewind, so it need not land safely. */
    private static @Nullable BotGoal touchedGoal(List<BotGoal> goals, Body body) {
        for (BotGoal goal : goals) {
            if (goal instanceof BotGoal.TouchItem touch
                    && (body.onGround() || touch.item().category() == ItemCategory.KEY)
                    && touch.item().isTouchedBy(body)) {
                return goal;
            }
        }
        return null;
    }

    private @Nullable BotGoal shootableGoal(List<BotGoal> near, Body body, int tick) {
        for (BotGoal goal : near) {
            if (goal instanceof BotGoal.KillFoe kill
                    && targeting.isGoodPlace(body, kill.foe())
                    && DodgePlanner.isOnSafeGround(body, grid, dangers, tick)) {
                return goal;
            }
        }
        return null;
    }

    /** Near a machine, the time of arrival matters too. */
    private NodeKey keyOf(MovementSimulator simulator, BotManoeuvre manoeuvre) {
        Body body = simulator.body();
        boolean timed = manoeuvre.equals(BotManoeuvre.WAIT) && machines.isNear(body, MACHINE_REACH_TILES);
        return new NodeKey(
                Math.round(body.x() * 1.5),
                Math.round(body.y() * 2),
                Math.signum(body.speedX()),
                manoeuvre.equals(BotManoeuvre.CHARGE),
                timed ? simulator.tick() / BotManoeuvre.WAIT.minTicks() % TIME_SLOTS : -1);
    }

    private BotRoute routeTo(Node end, BotGoal goal) {
        Deque<Node> nodes = new ArrayDeque<>();
        for (Node node = end; node != null; node = node.parent()) {
            nodes.push(node);
        }
        BotRoute route = new BotRoute();
        Node from = nodes.pop();
        for (Node node : nodes) {
            route.extend(
                    simulatorFor(from, node.manoeuvre()),
                    node.manoeuvre(),
                    body -> touchedGoal(List.of(goal), body) != null);
            from = node;
        }
        return route;
    }
}
