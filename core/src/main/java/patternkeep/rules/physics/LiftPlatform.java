package patternkeep.rules.physics;

import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;

/** A platform that moves. Its track gives the position of the middle of its top. */
public record LiftPlatform(MachineMovementPath track, double width) {
    public boolean isInLineWith(Body body, int tick) {
        return Math.abs(body.x() - track.x(tick)) < width / 2 + body.halfWidth();
    }

    public void save(SnapshotWriter out) {
        track.save(out);
        out.writeDouble(width);
    }

    public static LiftPlatform restore(SnapshotReader in) {
        return new LiftPlatform(MachineMovementPath.restore(in), in.readDouble());
    }
}
