package patternkeep.rules.weapons;

import java.util.EnumSet;
import java.util.Set;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.physics.Angles;

/** Where a creature aims: by its aim keys if any are held, or else by the mouse or stick, or else straight ahead. */
public final class AimState {
    private final Set<AimKey> heldKeys = EnumSet.noneOf(AimKey.class);
    private boolean pointing;
    private int pointedDegrees;

    public void pointAt(int degrees) {
        pointing = true;
        pointedDegrees = degrees;
    }

    public void lookAhead() {
        pointing = false;
    }

    public void setKeyHeld(AimKey key, boolean held) {
        if (held) {
            heldKeys.add(key);
        } else {
            heldKeys.remove(key);
        }
    }

    public void releaseAll() {
        heldKeys.clear();
    }

    /** Running turns an aim straight up or down into a diagonal. */
    public int degrees(int facing, double heading) {
        int up = direction(AimKey.UP, AimKey.DOWN);
        int right = direction(AimKey.RIGHT, AimKey.LEFT);
        if (up != 0 || right != 0) {
            return Angles.of(right != 0 ? right : Math.signum(heading), up);
        }
        if (pointing) {
            return pointedDegrees;
        }
        return facing > 0 ? 0 : 180;
    }

    private int direction(AimKey towards, AimKey away) {
        return (heldKeys.contains(towards) ? 1 : 0) - (heldKeys.contains(away) ? 1 : 0);
    }

    public void save(SnapshotWriter out) {
        out.writeEnumSet(heldKeys).writeBoolean(pointing).writeLong(pointedDegrees);
    }

    public void restore(SnapshotReader in) {
        in.readEach(() -> heldKeys.add(in.readEnum(AimKey.class)));
        pointing = in.readBoolean();
        pointedDegrees = in.readInt();
    }
}
