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
    private static final MapPropertyRange TRAVEL_TILES =
            new MapPropertyRange(-MachineMovementPath.LONGEST_TILES, MachineMovementPath.LONGEST_TILES);
    private static final MapPropertyRange PERIOD_SECONDS = new MapPropertyRange(2, 60);
    private static final MapPropertyRange HEAD_START_SECONDS = new MapPropertyRange(0, 60);
    private static final double DEFAULT_TRACK_SECONDS = 6;
    private static final double DEFAULT_VENT_SECONDS = 3;

    private final LimitedMapObjectList<LiftPlatform> lifts =
            new LimitedMapObjectList<>("lifts", LevelTrapsAndLifts.MAX_PER_KIND);
    private final LimitedMapObjectList<SawBlade> blades =
            new LimitedMapObjectList<>("blades", LevelTrapsAndLifts.MAX_PER_KIND);
    private final LimitedMapObjectList<FlameVent> vents =
            new LimitedMapObjectList<>("vents", LevelTrapsAndLifts.MAX_PER_KIND);
    private final LimitedMapObjectList<Zone> jams = new LimitedMapObjectList<>("jams", LevelTrapsAndLifts.MAX_PER_KIND);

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

    private static int readTicks(TypedMapObject object, String name, MapPropertyRange seconds, double defaultSeconds) {
        return (int) Math.round(object.properties().readDouble(name, seconds, defaultSeconds) * TickRate.PER_SECOND);
    }

    LevelTrapsAndLifts build() {
        return new LevelTrapsAndLifts(lifts.all(), blades.all(), vents.all(), jams.all());
    }
}
