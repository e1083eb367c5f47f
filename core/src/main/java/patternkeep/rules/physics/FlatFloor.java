package patternkeep.rules.physics;

import patternkeep.rules.history.SnapshotWriter;

/** An endless floor at y = 0. */
public record FlatFloor() implements Terrain {
    @Override
    public Ground at(int column, int row) {
        return row < 0 ? Ground.SOLID : Ground.AIR;
    }

    @Override
    public void smash(int column, int row) {}

    @Override
    public void set(int column, int row, Ground ground) {}

    @Override
    public void save(SnapshotWriter out) {
        out.flag(false);
    }
}
