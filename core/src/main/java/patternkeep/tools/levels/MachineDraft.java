package patternkeep.tools.levels;

import patternkeep.rules.Ticks;
import patternkeep.rules.machines.Blade;
import patternkeep.rules.machines.Machines;
import patternkeep.rules.machines.Vent;
import patternkeep.rules.physics.Lift;
import patternkeep.rules.physics.Track;
import patternkeep.rules.physics.Zone;

/** Gathers a map's lifts, blades, vents and jams. */
final class MachineDraft {
    private static final Range SPAN = new Range(-Track.LONGEST_TILES, Track.LONGEST_TILES);
    private static final Range PERIOD = new Range(2, 60);
    private static final Range HEAD_START = new Range(0, 60);
    private static final double TRACK_SECONDS = 6;
    private static final double VENT_SECONDS = 3;

    private final Faults faults;
    private final Quota<Lift> lifts;
    private final Quota<Blade> blades;
    private final Quota<Vent> vents;
    private final Quota<Zone> jams;

    MachineDraft(Faults faults) {
        this.faults = faults;
        lifts = new Quota<>("lifts", Machines.MOST, faults);
        blades = new Quota<>("blades", Machines.MOST, faults);
        vents = new Quota<>("vents", Machines.MOST, faults);
        jams = new Quota<>("jams", Machines.MOST, faults);
    }

    void addLift(Marker marker) {
        Zone box = marker.zone(faults);
        lifts.add(marker.place(), new Lift(trackFrom(marker, box.top()), box.right() - box.left()));
    }

    void addBlade(Marker marker) {
        blades.add(marker.place(), new Blade(trackFrom(marker, marker.middleY())));
    }

    void addVent(Marker marker) {
        double floor = marker.box().bottom();
        double height = marker.zone(faults).top() - floor;
        vents.add(
                marker.place(),
                new Vent(marker.middleX(), floor, height, period(marker, VENT_SECONDS), headStart(marker)));
    }

    void addJam(Marker marker) {
        jams.add(marker.place(), marker.zone(faults));
    }

    private static Track trackFrom(Marker marker, double y) {
        Form form = marker.form();
        return new Track(
                marker.middleX(),
                y,
                form.real("right", SPAN, 0),
                form.real("up", SPAN, 0),
                period(marker, TRACK_SECONDS),
                headStart(marker));
    }

    private static int period(Marker marker, double usual) {
        return ticks(marker.form().real("seconds", PERIOD, usual));
    }

    private static int headStart(Marker marker) {
        return ticks(marker.form().real("head-start", HEAD_START, 0));
    }

    private static int ticks(double seconds) {
        return (int) Math.round(seconds * Ticks.PER_SECOND);
    }

    Machines finish() {
        return new Machines(lifts.all(), blades.all(), vents.all(), jams.all());
    }
}
