package patternkeep.rules.weapons;

import java.util.EnumSet;
import java.util.Set;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.physics.Angles;

/** Where a creature aims: by its aim keys if any are held, else where it points, else ahead. */
public final class Sights {
    private final Set<Lean> leans = EnumSet.noneOf(Lean.class);
    private boolean pointing;
    private int pointedDegrees;

    /** One aim key. */
    public enum Lean {
        UP,
        DOWN,
        LEFT,
        RIGHT
    }

    public void point(int degrees) {
        pointing = true;
        pointedDegrees = degrees;
    }

    public void lookAhead() {
        pointing = false;
    }

    public void lean(Lean lean, boolean held) {
        if (held) {
            leans.add(lean);
        } else {
            leans.remove(lean);
        }
    }

    public void releaseAll() {
        leans.clear();
    }

    /** Running turns an aim straight up or down into a diagonal. */
    public int degrees(int facing, double heading) {
        int up = pull(Lean.UP, Lean.DOWN);
        int right = pull(Lean.RIGHT, Lean.LEFT);
        if (up != 0 || right != 0) {
            return Angles.of(right != 0 ? right : Math.signum(heading), up);
        }
        if (pointing) {
            return pointedDegrees;
        }
        return facing > 0 ? 0 : 180;
    }

    private int pull(Lean towards, Lean away) {
        return (leans.contains(towards) ? 1 : 0) - (leans.contains(away) ? 1 : 0);
    }

    public void save(SnapshotWriter out) {
        out.choices(leans).flag(pointing).whole(pointedDegrees);
    }

    public void restore(SnapshotReader in) {
        in.each(() -> leans.add(in.choice(Lean.class)));
        pointing = in.flag();
        pointedDegrees = in.whole();
    }
}
