package patternkeep.rules.physics;

import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;

/** A platform that moves. Its track is that of the middle of its top. */
public record Lift(Track track, double width) {
    public boolean isInLineWith(Body body, int tick) {
        return Math.abs(body.x() - track.x(tick)) < width / 2 + body.halfWidth();
    }

    public void save(SnapshotWriter out) {
        track.save(out);
        out.real(width);
    }

    public static Lift restore(SnapshotReader in) {
        return new Lift(Track.restore(in), in.real());
    }
}
