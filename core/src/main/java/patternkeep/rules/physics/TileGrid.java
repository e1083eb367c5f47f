package patternkeep.rules.physics;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;

/** A level's tiles, with row 0 at the bottom. Walls close its sides; above it is sky, and below it a pit. */
public final class TileGrid implements Terrain {
    private static final int MAX_TILES = 1 << 22;

    private final int width;
    private final int height;
    private final TileType[] tiles;
    /** Cached until a tile changes, because writing the grid takes ten times as long as a tick. */
    private @Nullable Snapshot saved;

    public TileGrid(int width, int height) {
        this.width = width;
        this.height = height;
        this.tiles = new TileType[width * height];
        Arrays.fill(tiles, TileType.AIR);
    }

    public TileGrid copy() {
        TileGrid copy = new TileGrid(width, height);
        System.arraycopy(tiles, 0, copy.tiles, 0, tiles.length);
        return copy;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    @Override
    public void set(int column, int row, TileType ground) {
        if (column >= 0 && column < width && row >= 0 && row < height) {
            tiles[row * width + column] = ground;
            saved = null;
        }
    }

    @Override
    public TileType at(int column, int row) {
        if (column < 0 || column >= width) {
            return TileType.SOLID;
        }
        return row < 0 || row >= height ? TileType.AIR : tiles[row * width + column];
    }

    @Override
    public void smash(int column, int row) {
        record Cell(int column, int row) {}
        Deque<Cell> toBreak = new ArrayDeque<>(List.of(new Cell(column, row)));
        while (!toBreak.isEmpty()) {
            Cell cell = toBreak.pop();
            if (at(cell.column(), cell.row()) == TileType.CRACKED) {
                set(cell.column(), cell.row(), TileType.AIR);
                for (int side = -1; side <= 1; side += 2) {
                    toBreak.push(new Cell(cell.column() + side, cell.row()));
                    toBreak.push(new Cell(cell.column(), cell.row() + side));
                }
            }
        }
    }

    @Override
    public void save(SnapshotWriter out) {
        if (saved == null) {
            saved = runLengthEncode();
        }
        out.writeBoolean(true).writeSnapshot(saved);
    }

    /** Writes each run of equal tiles once, with its length. A level is mostly long runs of air and stone. */
    private Snapshot runLengthEncode() {
        SnapshotWriter out = new SnapshotWriter().writeLong(width).writeLong(height);
        int start = 0;
        for (int end = 1; end <= tiles.length; end++) {
            if (end == tiles.length || tiles[end] != tiles[start]) {
                out.writeEnum(tiles[start]).writeLong(end - start);
                start = end;
            }
        }
        return out.finish();
    }

    static TileGrid restore(SnapshotReader world) {
        Snapshot runs = world.readSnapshot();
        SnapshotReader in = new SnapshotReader(runs);
        int width = in.readInt(0, MAX_TILES);
        TileGrid grid = new TileGrid(width, in.readInt(0, MAX_TILES / Math.max(1, width)));
        int start = 0;
        while (start < grid.tiles.length) {
            TileType ground = in.readEnum(TileType.class);
            int end = start + in.readInt(1, grid.tiles.length - start);
            Arrays.fill(grid.tiles, start, end, ground);
            start = end;
        }
        grid.saved = runs;
        return grid;
    }
}
