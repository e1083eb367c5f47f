package patternkeep.rules.machines;

import java.util.List;
import java.util.stream.Stream;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.physics.Body;
import patternkeep.rules.physics.LiftPlatform;
import patternkeep.rules.physics.MachineMovementPath;
import patternkeep.rules.physics.Zone;

/** The machines of a level. They never change, so they are written out once for all its snapshots. */
public final class LevelTrapsAndLifts {
    /** Of each kind. */
    public static final int MAX_PER_KIND = 100;

    private final List<LiftPlatform> lifts;
    private final List<SawBlade> blades;
    private final List<FlameVent> vents;
    private final List<Zone> jamZones;
    private final List<PlayerDamagingMachine> hazards;
    private final Snapshot saved;

    public LevelTrapsAndLifts(
            List<LiftPlatform> lifts, List<SawBlade> blades, List<FlameVent> vents, List<Zone> jamZones) {
        this.lifts = List.copyOf(lifts);
        this.blades = List.copyOf(blades);
        this.vents = List.copyOf(vents);
        this.jamZones = List.copyOf(jamZones);
        hazards = Stream.<PlayerDamagingMachine>concat(blades.stream(), vents.stream())
                .toList();
        SnapshotWriter out = new SnapshotWriter();
        out.writeEach(lifts, lift -> lift.save(out))
                .writeEach(blades, blade -> blade.track().save(out));
        out.writeEach(vents, vent -> vent.save(out)).writeEach(jamZones, jam -> jam.save(out));
        saved = out.finish();
    }

    public static LevelTrapsAndLifts none() {
        return new LevelTrapsAndLifts(List.of(), List.of(), List.of(), List.of());
    }

    public List<LiftPlatform> lifts() {
        return lifts;
    }

    public List<SawBlade> blades() {
        return blades;
    }

    public List<FlameVent> vents() {
        return vents;
    }

    /** The zones in which the secondary slot is sealed. */
    public List<Zone> jamZones() {
        return jamZones;
    }

    public List<PlayerDamagingMachine> hazards() {
        return hazards;
    }

    public boolean isJammed(Body body) {
        for (int i = 0; i < jamZones.size(); i++) {
            if (jamZones.get(i).contains(body.x(), body.y())) {
                return true;
            }
        }
        return false;
    }

    /** Whether any part of the path of a lift or a saw, or a vent, is within reach. */
    public boolean isNear(Body body, double reach) {
        return lifts.stream().anyMatch(lift -> lift.track().comesNear(body, reach + lift.width() / 2))
                || blades.stream().anyMatch(blade -> blade.track().comesNear(body, reach))
                || vents.stream().anyMatch(vent -> body.isNear(vent.x(), vent.y(), reach));
    }

    public void save(SnapshotWriter out) {
        out.writeSnapshot(saved);
    }

    public static LevelTrapsAndLifts restore(SnapshotReader world) {
        SnapshotReader in = new SnapshotReader(world.readSnapshot());
        return new LevelTrapsAndLifts(
                in.readList(MAX_PER_KIND, LiftPlatform::restore),
                in.readList(MAX_PER_KIND, from -> new SawBlade(MachineMovementPath.restore(from))),
                in.readList(MAX_PER_KIND, FlameVent::restore),
                in.readList(MAX_PER_KIND, Zone::restore));
    }
}
