package patternkeep.level;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import patternkeep.io.PrintableText;
import patternkeep.io.SpellChecker;
import patternkeep.rules.locks.BossPhase;
import patternkeep.rules.locks.Gate;
import patternkeep.rules.locks.GateLocks;
import patternkeep.rules.locks.LockAndBossPhaseAssignment;
import patternkeep.rules.physics.Body;
import patternkeep.rules.physics.TileGrid;
import patternkeep.rules.physics.TileType;
import patternkeep.rules.physics.Zone;

/** Collects a map's gates and the objects that hold their locks, and reports a lock that could never open. */
final class GateAndLockBuilder {
    private static final int MAX_NAME_LENGTH = 40;
    private static final MapPropertyRange PHASE = new MapPropertyRange(0, BossPhase.FIGHTING_PHASES);

    private final LimitedMapObjectList<Gate.Plan> gates = new LimitedMapObjectList<>("gates", GateLocks.MAX_GATES);
    private final LimitedMapObjectList<String> heldLocks =
            new LimitedMapObjectList<>("objects with a lock or a phase", GateLocks.MAX_CONDITIONS);
    private final Map<String, TypedMapObject> firstGateByLock = new LinkedHashMap<>();
    private @Nullable TypedMapObject firstWithPhase;

    LockAndBossPhaseAssignment readLockAssignment(TypedMapObject object) {
        String lock = readLockName(object);
        int phase = object.properties().readInt("phase", PHASE, 0);
        if (!lock.isEmpty() || phase > 0) {
            heldLocks.add(object, lock);
        }
        if (phase > 0 && firstWithPhase == null) {
            firstWithPhase = object;
        }
        return new LockAndBossPhaseAssignment(lock, phase);
    }

    private static String readLockName(TypedMapObject object) {
        return SpellChecker.normalise(
                object.properties().readText("lock", MAX_NAME_LENGTH).orElse(""));
    }

    void addGate(TypedMapObject object, TileGrid tiles) {
        Zone box = object.box();
        String lock = readLockName(object);
        boolean trap = object.properties().readBoolean("trap");
        int column = (int) Math.round(box.left());
        int row = (int) Math.round(box.bottom());
        long width = Math.round(box.right()) - column;
        long height = Math.round(box.top()) - row;
        if (lock.isEmpty()) {
            object.reportError("the gate needs the property 'lock'");
        } else if (Math.min(width, height) < 1 || Math.max(width, height) > Gate.LONGEST_SIDE) {
            object.reportError("the gate must be a rectangle of 1 to " + Gate.LONGEST_SIDE + " tiles on each side");
        } else {
            Gate.Plan gate = new Gate.Plan(column, row, (int) width, (int) height, lock, trap);
            if (column < 0 || row < 0 || column + width > tiles.width() || row + height > tiles.height()) {
                object.reportError("the gate is outside the map");
            } else if (coversGround(gate, tiles)) {
                object.reportError("the gate is inside a wall");
            }
            firstGateByLock.putIfAbsent(lock, object);
            gates.add(object, gate);
        }
    }

    private static boolean coversGround(Gate.Plan gate, TileGrid tiles) {
        return IntStream.range(0, gate.width() * gate.height())
                .mapToObj(cell -> tiles.at(gate.column() + cell % gate.width(), gate.row() + cell / gate.width()))
                .anyMatch(tile -> tile != TileType.AIR);
    }

    /** Whether the body overlaps a gate that is shut at the start. */
    boolean isInsideShutGate(Body body) {
        return gates.all().stream().anyMatch(gate -> !gate.trap() && gate.overlaps(body));
    }

    List<Gate.Plan> build(boolean hasKing) {
        List<String> held = heldLocks.all().stream()
                .filter(lock -> !lock.isEmpty())
                .distinct()
                .toList();
        firstGateByLock.forEach((lock, gate) -> {
            if (!held.contains(lock)) {
                String suggestion = SpellChecker.nearestWord(lock, held)
                        .map(near -> "; did you mean " + PrintableText.quote(near) + "?")
                        .orElse("");
                gate.reportError("no enemy, bell or key has the lock " + PrintableText.quote(lock) + suggestion);
            }
        });
        if (firstWithPhase != null && !hasKing) {
            firstWithPhase.reportError("it waits for a phase, and the level has no king");
        }
        return gates.all();
    }
}
