package patternkeep.rules.physics;

import patternkeep.rules.history.SnapshotWriter;

/** An endless floor at y = 0. */
public record EndlessFlatFloor() implements Terrain {
    @Override
    public TileType at(int column, int row) {
        return row < 0 ? TileType.SOLID : TileType.AIR;
    }

    @Override
    public void smash(int column, int row) {}

    @Override
    public void set(int column, int row, TileType ground) {}

    @Override
    public void save(SnapshotWriter out) {
        out.writeBoolean(false);
    }
}
