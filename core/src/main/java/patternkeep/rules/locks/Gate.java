package patternkeep.rules.locks;

import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.physics.Body;
import patternkeep.rules.physics.Ground;
import patternkeep.rules.physics.Terrain;

/** A portcullis of whole tiles. It moves once, when every keeper of its lock is done: most open, and a trap shuts. */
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
        build(terrain);
    }

    void build(Terrain terrain) {
        for (int cell = 0; cell < plan.width() * plan.height(); cell++) {
            terrain.set(
                    plan.column() + cell % plan.width(),
                    plan.row() + cell / plan.width(),
                    isShut() ? Ground.SOLID : Ground.AIR);
        }
    }

    void save(SnapshotWriter out) {
        out.whole(plan.column()).whole(plan.row()).whole(plan.width()).whole(plan.height());
        out.text(plan.lock()).flag(plan.trap()).whole(movedAt);
    }

    static Gate restore(SnapshotReader in) {
        Gate gate = new Gate(new Plan(
                in.whole(), in.whole(), in.whole(1, LONGEST_SIDE), in.whole(1, LONGEST_SIDE), in.text(), in.flag()));
        gate.movedAt = in.whole();
        return gate;
    }
}
