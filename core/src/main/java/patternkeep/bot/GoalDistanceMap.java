package patternkeep.bot;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Queue;
import patternkeep.rules.physics.Body;
import patternkeep.rules.physics.LiftPlatform;
import patternkeep.rules.physics.TileGrid;
import patternkeep.rules.physics.TileType;
import patternkeep.rules.world.World;

/** The rough distance from each tile to the nearest goal. It ignores how jumps work, so it only guides a search. */
final class GoalDistanceMap {
    static final int UNREACHABLE = Integer.MAX_VALUE;

    private static final int JUMP_ASIDE_TILES = 3;
    private static final int JUMP_UP_TILES = 4;
    /** The cost of a tile that the fighter can neither fall into nor jump to. */
    private static final int MID_AIR_COST = 8;

    private static final int LONGEST_DETOUR_TILES = 40;

    private static final int[][] NEIGHBOURS = {{-1, 0}, {1, 0}, {0, -1}, {0, 1}};

    private final TileGrid grid;
    private final int[] distances;
    private final BitSet withinAJump = new BitSet();

    GoalDistanceMap(World world, List<BotGoal> goals, Body fighter) {
        grid = (TileGrid) world.terrain();
        distances = new int[grid.width() * grid.height()];
        Arrays.fill(distances, UNREACHABLE);
        findFootholds(world.machines().lifts());
        Queue<Integer> changed = new ArrayDeque<>();
        for (BotGoal goal : goals) {
            distances[cellAt(goal.x(), goal.y())] = 0;
            changed.add(cellAt(goal.x(), goal.y()));
        }
        while (!changed.isEmpty()) {
            int cell = changed.remove();
            if (distances[cell] - LONGEST_DETOUR_TILES < tilesFrom(fighter)) {
                spreadFrom(cell, changed);
            }
        }
    }

    private void findFootholds(List<LiftPlatform> lifts) {
        for (int row = 1; row < grid.height(); row++) {
            for (int column = 0; column < grid.width(); column++) {
                if (grid.at(column, row - 1).canBeStoodOn()
                        && !grid.at(column, row).isSolid()) {
                    addFoothold(column, row);
                }
            }
        }
        for (LiftPlatform lift : lifts) {
            for (int tick = 0; tick < lift.track().periodTicks(); tick += 10) {
                addFoothold(lift.track().x(tick), lift.track().y(tick));
            }
        }
    }

    private void addFoothold(double x, double y) {
        for (int up = 0; up < JUMP_UP_TILES; up++) {
            withinAJump.set(cellAt(x - JUMP_ASIDE_TILES, y + up), cellAt(x + JUMP_ASIDE_TILES, y + up) + 1);
        }
    }

    private void spreadFrom(int cell, Queue<Integer> changed) {
        for (int[] step : NEIGHBOURS) {
            int column = cell % grid.width() + step[0];
            int row = cell / grid.width() + step[1];
            int from = cellAt(column, row);
            int distance = distances[cell] + (step[1] > 0 || withinAJump.get(cell) ? 1 : MID_AIR_COST);
            if (distance < distances[from] && grid.at(column, row) != TileType.SOLID) {
                distances[from] = distance;
                changed.add(from);
            }
        }
    }

    int tilesFrom(Body body) {
        return distances[cellAt(body.x(), body.y() + 0.5)];
    }

    private int cellAt(double x, double y) {
        return Math.max(0, Math.min((int) y, grid.height() - 1)) * grid.width()
                + Math.max(0, Math.min((int) x, grid.width() - 1));
    }
}
