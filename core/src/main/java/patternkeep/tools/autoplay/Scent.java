package patternkeep.tools.autoplay;

import java.util.Arrays;
import java.util.List;
import patternkeep.rules.physics.Body;
import patternkeep.rules.physics.Ground;
import patternkeep.rules.physics.TileGrid;

/** How many open tiles lie between each tile and the nearest goal. It knows no gravity, so it only guides a search. */
final class Scent {
    static final int NONE = Integer.MAX_VALUE;

    private final TileGrid grid;
    private final int[] tiles;

    Scent(TileGrid grid, List<Goal> goals) {
        this.grid = grid;
        tiles = new int[grid.width() * grid.height()];
        Arrays.fill(tiles, NONE);
        int[] queue = new int[tiles.length];
        int end = 0;
        for (Goal goal : goals) {
            int cell = cellAt(goal.x(), goal.y());
            if (tiles[cell] == NONE) {
                tiles[cell] = 0;
                queue[end++] = cell;
            }
        }
        for (int next = 0; next < end; next++) {
            int column = queue[next] % grid.width();
            int row = queue[next] / grid.width();
            for (int side = 0; side < 4; side++) {
                int toColumn = column + (side == 0 ? -1 : side == 1 ? 1 : 0);
                int toRow = row + (side == 2 ? -1 : side == 3 ? 1 : 0);
                int cell = cellAt(toColumn, toRow);
                if (tiles[cell] == NONE && grid.at(toColumn, toRow) != Ground.SOLID) {
                    tiles[cell] = tiles[queue[next]] + 1;
                    queue[end++] = cell;
                }
            }
        }
    }

    int tilesFrom(Body body) {
        return tiles[cellAt(body.x(), body.y() + 0.5)];
    }

    private int cellAt(double x, double y) {
        return Math.max(0, Math.min((int) y, grid.height() - 1)) * grid.width()
                + Math.max(0, Math.min((int) x, grid.width() - 1));
    }
}
