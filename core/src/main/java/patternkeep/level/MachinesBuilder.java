package patternkeep.level;

import patternkeep.rules.TickRate;
import patternkeep.rules.machines.FlameVent;
import patternkeep.rules.machines.LevelTrapsAndLifts;
import patternkeep.rules.machines.SawBlade;
import patternkeep.rules.physics.LiftPlatform;
import patternkeep.rules.physics.MachineMovementPath;
import patternkeep.rules.physics.Zone;

/** Collects a map's lifts, blades, vents and jam zones. */
final class MachinesBuilder {
    private static final NumberRange TRAVEL_TILES =
            new NumberRange(-MachineMovementPath.LONGEST_TILES, MachineMovementPath.LONGEST_TILES);
    private static final NumberRange PERIOD_SECONDS = new NumberRange(2, 60);
    private static final NumberRange HEAD_START_SECONDS = new NumberRange(0, 60);
    private static final double DEFAULT_TRACK_SECONDS = 6;
    private static final double DEFAULT_VENT_SECONDS = 3;

    private final LimitedList<LiftPlatform> lifts = new LimitedList<>("lifts", LevelTrapsAndLifts.MAX_PER_KIND);
    private final LimitedList<SawBlade> blades = new LimitedList<>("blades", LevelTrapsAndLifts.MAX_PER_KIND);
    private final LimitedList<FlameVent> vents = new LimitedList<>("vents", LevelTrapsAndLifts.MAX_PER_KIND);
    private final LimitedList<Zone> jams = new LimitedList<>("jams", LevelTrapsAndLifts.MAX_PER_KIND);

    void addLift(TypedMapObject object) {
        Zone box = object.zone();
        lifts.add(object, new LiftPlatform(trackFrom(object, box.top()), box.right() - box.left()));
    }

    void addBlade(TypedMapObject object) {
        blades.add(object, new SawBlade(trackFrom(object, object.middleY())));
    }

    void addVent(TypedMapObject object) {
        double floor = object.box().bottom();
        double height = object.zone().top() - floor;
        int period = readTicks(object, "seconds", PERIOD_SECONDS, DEFAULT_VENT_SECONDS);
        int headStart = readTicks(object, "head-start", HEAD_START_SECONDS, 0);
        vents.add(object, new FlameVent(object.middleX(), floor, height, period, headStart));
    }

    void addJam(TypedMapObject object) {
        jams.add(object, object.zone());
    }

    private static MachineMovementPath trackFrom(TypedMapObject object, double y) {
        double right = object.properties().readDouble("right", TRAVEL_TILES, 0);
        double up = object.properties().readDouble("up", TRAVEL_TILES, 0);
        int period = readTicks(object, "seconds", PERIOD_SECONDS, DEFAULT_TRACK_SECONDS);
        int headStart = readTicks(object, "head-start", HEAD_START_SECONDS, 0);
        return new MachineMovementPath(object.middleX(), y, right, up, period, headStart);
    }

    private static int readTicks(TypedMapObject object, String name, NumberRange seconds, double defaultSeconds) {
        return (int) Math.round(object.properties().readDouble(name, seconds, defaultSeconds) * TickRate.PER_SECOND);
    }

    LevelTrapsAndLifts build() {
        return new LevelTrapsAndLifts(lifts.all(), blades.all(), vents.all(), jams.all());
    }
}
