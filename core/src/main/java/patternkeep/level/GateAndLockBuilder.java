package patternkeep.level;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import patternkeep.io.FilePosition;
import patternkeep.io.PrintableText;
import patternkeep.io.SpellChecker;
import patternkeep.rules.locks.BossPhase;
import patternkeep.rules.locks.Gate;
import patternkeep.rules.locks.GateLocks;
import patternkeep.rules.locks.LockAssignment;
import patternkeep.rules.physics.Body;
import patternkeep.rules.physics.TileGrid;
import patternkeep.rules.physics.TileType;
import patternkeep.rules.physics.Zone;

/** Collects a map's gates and the objects that hold their locks, and reports a lock that could never open. */
final class GateAndLockBuilder {
    private static final int MAX_NAME_LENGTH = 40;
    private static final NumberRange PHASE = new NumberRange(0, BossPhase.FIGHTING_PHASES);

    private final TileGrid tiles;
    private final MapErrorList errors;
    private final LimitedList<Gate.Plan> gates;
    private final LimitedList<LockAssignment> assignments;
    private final Map<String, FilePosition> firstGateByLock = new LinkedHashMap<>();
    private Optional<FilePosition> firstObjectWithPhase = Optional.empty();

    GateAndLockBuilder(TileGrid tiles, MapErrorList errors) {
        this.tiles = tiles;
        this.errors = errors;
        gates = new LimitedList<>("gates", GateLocks.MAX_GATES, errors);
        assignments = new LimitedList<>("objects with a lock or a phase", GateLocks.MAX_CONDITIONS, errors);
    }

    LockAssignment readLockAssignment(TypedMapObject object) {
        LockAssignment assignment =
                new LockAssignment(readLockName(object), object.properties().readInt("phase", PHASE, 0));
        if (!assignment.equals(LockAssignment.NONE)) {
            assignments.add(object.position(), assignment);
        }
        if (assignment.phase() > 0 && firstObjectWithPhase.isEmpty()) {
            firstObjectWithPhase = Optional.of(object.position());
        }
        return assignment;
    }

    private static String readLockName(TypedMapObject object) {
        return object.properties()
                .readText("lock", MAX_NAME_LENGTH)
                .map(SpellChecker::normalise)
                .orElse("");
    }

    void addGate(TypedMapObject object) {
        Zone box = object.box();
        String lock = readLockName(object);
        boolean trap = object.properties().readBoolean("trap");
        int column = (int) Math.round(box.left());
        int row = (int) Math.round(box.bottom());
        long width = Math.round(box.right()) - column;
        long height = Math.round(box.top()) - row;
        if (lock.isEmpty()) {
            errors.add(object.position(), "the gate needs the property 'lock'");
        } else if (Math.min(width, height) < 1 || Math.max(width, height) > Gate.LONGEST_SIDE) {
            errors.add(
                    object.position(), "the gate must be a rectangle of 1 to " + Gate.LONGEST_SIDE + " tiles a side");
        } else {
            checkAndAdd(new Gate.Plan(column, row, (int) width, (int) height, lock, trap), object.position());
        }
    }

    private void checkAndAdd(Gate.Plan gate, FilePosition position) {
        if (gate.column() < 0
                || gate.row() < 0
                || gate.column() > tiles.width() - gate.width()
                || gate.row() > tiles.height() - gate.height()) {
            errors.add(position, "the gate is outside the map");
        } else if (IntStream.range(0, gate.width() * gate.height())
                .anyMatch(cell -> tiles.at(gate.column() + cell % gate.width(), gate.row() + cell / gate.width())
                        != TileType.AIR)) {
            errors.add(position, "the gate is inside a wall");
        }
        firstGateByLock.putIfAbsent(gate.lock(), position);
        gates.add(position, gate);
    }

    /** Whether the body overlaps a gate that is shut at the start. */
    boolean isInsideShutGate(Body body) {
        return gates.all().stream().anyMatch(gate -> !gate.trap() && gate.overlaps(body));
    }

    List<Gate.Plan> build(boolean hasKing) {
        List<String> heldLocks = assignments.all().stream()
                .map(LockAssignment::lock)
                .filter(lock -> !lock.isEmpty())
                .distinct()
                .toList();
        firstGateByLock.forEach((lock, position) -> {
            if (!heldLocks.contains(lock)) {
                errors.add(
                        position,
                        "no enemy, bell or key has the lock " + PrintableText.quote(lock)
                                + SpellChecker.nearestWord(lock, heldLocks)
                                        .map(near -> "; did you mean " + PrintableText.quote(near) + "?")
                                        .orElse(""));
            }
        });
        firstObjectWithPhase
                .filter(any -> !hasKing)
                .ifPresent(position -> errors.add(position, "it waits for a phase, and the level has no king"));
        return gates.all();
    }
}
