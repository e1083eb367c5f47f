package patternkeep.tools.levels;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import patternkeep.rules.locks.Duty;
import patternkeep.rules.locks.Gate;
import patternkeep.rules.locks.Locks;
import patternkeep.rules.locks.Phase;
import patternkeep.rules.physics.Body;
import patternkeep.rules.physics.Ground;
import patternkeep.rules.physics.TileGrid;
import patternkeep.rules.physics.Zone;
import patternkeep.tools.text.Place;
import patternkeep.tools.text.Printable;
import patternkeep.tools.text.Spelling;

/** Gathers a map's gates and what they wait for, and reports a lock that could never open. */
final class LockDraft {
    private static final int LONGEST_NAME = 40;
    private static final Range PHASE = new Range(0, Phase.FIGHTING);

    private final TileGrid tiles;
    private final Faults faults;
    private final Quota<Gate.Plan> gates;
    private final Quota<Duty> duties;
    private final Map<String, Place> wanted = new LinkedHashMap<>();
    private Optional<Place> firstPhase = Optional.empty();

    LockDraft(TileGrid tiles, Faults faults) {
        this.tiles = tiles;
        this.faults = faults;
        gates = new Quota<>("gates", Locks.MOST_GATES, faults);
        duties = new Quota<>("objects with a lock or a phase", Locks.MOST_KEEPERS, faults);
    }

    Duty dutyOf(Marker marker) {
        Duty duty = new Duty(lockOf(marker), marker.form().whole("phase", PHASE, 0));
        if (!duty.equals(Duty.NONE)) {
            duties.add(marker.place(), duty);
        }
        if (duty.phase() > 0 && firstPhase.isEmpty()) {
            firstPhase = Optional.of(marker.place());
        }
        return duty;
    }

    private static String lockOf(Marker marker) {
        return marker.form().text("lock", LONGEST_NAME).map(Spelling::fold).orElse("");
    }

    void addGate(Marker marker) {
        Zone box = marker.box();
        String lock = lockOf(marker);
        boolean trap = marker.form().flag("trap");
        int column = (int) Math.round(box.left());
        int row = (int) Math.round(box.bottom());
        long width = Math.round(box.right()) - column;
        long height = Math.round(box.top()) - row;
        if (lock.isEmpty()) {
            faults.add(marker.place(), "the gate needs the property 'lock'");
        } else if (Math.min(width, height) < 1 || Math.max(width, height) > Gate.LONGEST_SIDE) {
            faults.add(marker.place(), "the gate must be a rectangle of 1 to " + Gate.LONGEST_SIDE + " tiles a side");
        } else {
            add(new Gate.Plan(column, row, (int) width, (int) height, lock, trap), marker.place());
        }
    }

    private void add(Gate.Plan gate, Place place) {
        if (gate.column() < 0
                || gate.row() < 0
                || gate.column() > tiles.width() - gate.width()
                || gate.row() > tiles.height() - gate.height()) {
            faults.add(place, "the gate is outside the map");
        } else if (IntStream.range(0, gate.width() * gate.height())
                .anyMatch(cell -> tiles.at(gate.column() + cell % gate.width(), gate.row() + cell / gate.width())
                        != Ground.AIR)) {
            faults.add(place, "the gate is inside a wall");
        }
        wanted.putIfAbsent(gate.lock(), place);
        gates.add(place, gate);
    }

    /** Whether a gate that begins shut fills part of this body's place. */
    boolean bars(Body body) {
        return gates.all().stream().anyMatch(gate -> !gate.trap() && gate.overlaps(body));
    }

    List<Gate.Plan> finish(boolean hasKing) {
        List<String> kept = duties.all().stream()
                .map(Duty::lock)
                .filter(lock -> !lock.isEmpty())
                .distinct()
                .toList();
        wanted.forEach((lock, place) -> {
            if (!kept.contains(lock)) {
                faults.add(
                        place,
                        "no enemy, bell or key has the lock " + Printable.quoted(lock)
                                + Spelling.nearest(lock, kept)
                                        .map(near -> "; did you mean " + Printable.quoted(near) + "?")
                                        .orElse(""));
            }
        });
        firstPhase
                .filter(any -> !hasKing)
                .ifPresent(place -> faults.add(place, "it waits for a phase, and the level has no king"));
        return gates.all();
    }
}
