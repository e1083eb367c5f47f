package patternkeep.rules.locks;

import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.physics.Body;
import patternkeep.rules.physics.Terrain;
import patternkeep.rules.physics.TileType;

/** A gate of whole tiles. It moves once, when all conditions of its lock are met. Most open then; a trap shuts. */
public final class Gate {
    public static final int LONGEST_SIDE = 32;

    private final Plan plan;
    private int movedAt = -1;

    /** A gate that has not moved. The column and row are those of its bottom left tile. */
    public record Plan(int column, int row, int width, int height, String lock, boolean trap) {
        public boolean overlaps(Body body) {
            return body.overlaps(column, row, column + width, row + height);
        }
    }

    Gate(Plan plan) {
        this.plan = plan;
    }

    public Plan plan() {
        return plan;
    }

    public boolean hasMoved() {
        return movedAt >= 0;
    }

    /** The tick of its move, if it has moved. */
    public int movedAt() {
        return movedAt;
    }

    public boolean isShut() {
        return hasMoved() == plan.trap();
    }

    boolean wouldCrush(Body body) {
        return plan.trap() && plan.overlaps(body);
    }

    void move(int tick, Terrain terrain) {
        movedAt = tick;
        updateTiles(terrain);
    }

    void updateTiles(Terrain terrain) {
        for (int cell = 0; cell < plan.width() * plan.height(); cell++) {
            terrain.set(
                    plan.column() + cell % plan.width(),
                    plan.row() + cell / plan.width(),
                    isShut() ? TileType.SOLID : TileType.AIR);
        }
    }

    void save(SnapshotWriter out) {
        out.writeLong(plan.column())
                .writeLong(plan.row())
                .writeLong(plan.width())
                .writeLong(plan.height());
        out.writeString(plan.lock()).writeBoolean(plan.trap()).writeLong(movedAt);
    }

    static Gate restore(SnapshotReader in) {
        Gate gate = new Gate(new Plan(
                in.readInt(),
                in.readInt(),
                in.readInt(1, LONGEST_SIDE),
                in.readInt(1, LONGEST_SIDE),
                in.readString(),
                in.readBoolean()));
        gate.movedAt = in.readInt();
        return gate;
    }
}
