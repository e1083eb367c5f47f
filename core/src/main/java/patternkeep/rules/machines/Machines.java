package patternkeep.rules.machines;

import java.util.List;
import java.util.stream.Stream;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.physics.Body;
import patternkeep.rules.physics.Lift;
import patternkeep.rules.physics.Track;
import patternkeep.rules.physics.Zone;

/** The machines of a level. They never change, so they are written out once for all its snapshots. */
public final class Machines {
    /** Of each kind. */
    public static final int MOST = 100;

    private final List<Lift> lifts;
    private final List<Blade> blades;
    private final List<Vent> vents;
    private final List<Zone> jams;
    private final List<Hazard> hazards;
    private final Snapshot saved;

    public Machines(List<Lift> lifts, List<Blade> blades, List<Vent> vents, List<Zone> jams) {
        this.lifts = List.copyOf(lifts);
        this.blades = List.copyOf(blades);
        this.vents = List.copyOf(vents);
        this.jams = List.copyOf(jams);
        hazards = Stream.<Hazard>concat(blades.stream(), vents.stream()).toList();
        SnapshotWriter out = new SnapshotWriter();
        out.each(lifts, lift -> lift.save(out))
                .each(blades, blade -> blade.track().save(out));
        out.each(vents, vent -> vent.save(out)).each(jams, jam -> jam.save(out));
        saved = out.finish();
    }

    public static Machines none() {
        return new Machines(List.of(), List.of(), List.of(), List.of());
    }

    public List<Lift> lifts() {
        return lifts;
    }

    public List<Blade> blades() {
        return blades;
    }

    public List<Vent> vents() {
        return vents;
    }

    /** The zones in which the secondary slot is sealed. */
    public List<Zone> jams() {
        return jams;
    }

    public List<Hazard> hazards() {
        return hazards;
    }

    public boolean isJammed(Body body) {
        for (int i = 0; i < jams.size(); i++) {
            if (jams.get(i).contains(body.x(), body.y())) {
                return true;
            }
        }
        return false;
    }

    /** Whether any part of a lift's, a blade's or a vent's way comes within reach. */
    public boolean isNear(Body body, double reach) {
        return lifts.stream().anyMatch(lift -> lift.track().passes(body, reach + lift.width() / 2))
                || blades.stream().anyMatch(blade -> blade.track().passes(body, reach))
                || vents.stream().anyMatch(vent -> body.isNear(vent.x(), vent.y(), reach));
    }

    public void save(SnapshotWriter out) {
        out.part(saved);
    }

    public static Machines restore(SnapshotReader world) {
        SnapshotReader in = new SnapshotReader(world.part());
        return new Machines(
                in.list(MOST, Lift::restore),
                in.list(MOST, from -> new Blade(Track.restore(from))),
                in.list(MOST, Vent::restore),
                in.list(MOST, Zone::restore));
    }
}
