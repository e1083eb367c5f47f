package patternkeep.rules.locks;

import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;

/** One condition of a lock or of a boss phase: a creature to kill, a bell to ring or a key to take. */
public final class LockCondition {
    private final LockAndBossPhaseAssignment assignment;
    private final Target target;
    private boolean waiting;
    private int ticksDone;

    /** The creature or the key. */
    public interface Target {
        /** Whether it has been killed, rung or taken. */
        boolean isDone();

        /** Takes it out of play, or brings it back. */
        void setInPlay(boolean inPlay);

        double x();

        double y();
    }

    LockCondition(LockAndBossPhaseAssignment assignment, Target target) {
        this.assignment = assignment;
        this.target = target;
        this.waiting = assignment.phase() > 0;
    }

    public LockAndBossPhaseAssignment assignment() {
        return assignment;
    }

    public Target target() {
        return target;
    }

    /** Whether its boss phase has not begun yet. Until then it is hidden. */
    public boolean isWaiting() {
        return waiting;
    }

    public boolean isDone() {
        return !waiting && target.isDone();
    }

    void activate() {
        waiting = false;
        ticksDone = 0;
        target.setInPlay(true);
    }

    /** Counts one more tick of being done, and returns how many there have been. */
    int countTickDone() {
        return ++ticksDone;
    }

    void save(SnapshotWriter out) {
        out.writeBoolean(waiting).writeLong(ticksDone);
    }

    void restore(SnapshotReader in) {
        waiting = in.readBoolean();
        ticksDone = in.readInt();
    }
}
