package patternkeep.level;

import patternkeep.rules.TickRate;
import patternkeep.rules.machines.FlameVent;
import patternkeep.rules.machines.LevelMachines;
import patternkeep.rules.machines.SawBlade;
import patternkeep.rules.physics.LiftPlatform;
import patternkeep.rules.physics.MachineTrack;
import patternkeep.rules.physics.Zone;

/** Collects a map's lifts, blades, vents and jam zones. */
final class MachinesBuilder {
    private static final NumberRange TRAVEL_TILES =
            new NumberRange(-MachineTrack.LONGEST_TILES, MachineTrack.LONGEST_TILES);
    private static final NumberRange PERIOD_SECONDS = new NumberRange(2, 60);
    private static final NumberRange HEAD_START_SECONDS = new NumberRange(0, 60);
    private static final double DEFAULT_TRACK_SECONDS = 6;
    private static final double DEFAULT_VENT_SECONDS = 3;

    private final MapErrorList errors;
    private final LimitedList<LiftPlatform> lifts;
    private final LimitedList<SawBlade> blades;
    private final LimitedList<FlameVent> vents;
    private final LimitedList<Zone> jams;

    MachinesBuilder(MapErrorList errors) {
        this.errors = errors;
        lifts = new LimitedList<>("lifts", LevelMachines.MAX_PER_KIND, errors);
        blades = new LimitedList<>("blades", LevelMachines.MAX_PER_KIND, errors);
        vents = new LimitedList<>("vents", LevelMachines.MAX_PER_KIND, errors);
        jams = new LimitedList<>("jams", LevelMachines.MAX_PER_KIND, errors);
    }

    void addLift(TypedMapObject object) {
        Zone box = object.zone(errors);
        lifts.add(object.position(), new LiftPlatform(trackFrom(object, box.top()), box.right() - box.left()));
    }

    void addBlade(TypedMapObject object) {
        blades.add(object.position(), new SawBlade(trackFrom(object, object.middleY())));
    }

    void addVent(TypedMapObject object) {
        double floor = object.box().bottom();
        double height = object.zone(errors).top() - floor;
        vents.add(
                object.position(),
                new FlameVent(
                        object.middleX(),
                        floor,
                        height,
                        periodTicks(object, DEFAULT_VENT_SECONDS),
                        headStartTicks(object)));
    }

    void addJam(TypedMapObject object) {
        jams.add(object.position(), object.zone(errors));
    }

    private static MachineTrack trackFrom(TypedMapObject object, double y) {
        PropertyValueParser properties = object.properties();
        return new MachineTrack(
                object.middleX(),
                y,
                properties.readDouble("right", TRAVEL_TILES, 0),
                properties.readDouble("up", TRAVEL_TILES, 0),
                periodTicks(object, DEFAULT_TRACK_SECONDS),
                headStartTicks(object));
    }

    private static int periodTicks(TypedMapObject object, double defaultSeconds) {
        return toTicks(object.properties().readDouble("seconds", PERIOD_SECONDS, defaultSeconds));
    }

    private static int headStartTicks(TypedMapObject object) {
        return toTicks(object.properties().readDouble("head-start", HEAD_START_SECONDS, 0));
    }

    private static int toTicks(double seconds) {
        return (int) Math.round(seconds * TickRate.PER_SECOND);
    }

    LevelMachines build() {
        return new LevelMachines(lifts.all(), blades.all(), vents.all(), jams.all());
    }
}
