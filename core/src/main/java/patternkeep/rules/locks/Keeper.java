package patternkeep.rules.locks;

import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;

/** A creature or a key with a duty. */
public final class Keeper {
    private final Duty duty;
    private final Charge charge;
    private boolean waiting;
    private int ticksDone;

    /** The thing itself. */
    public interface Charge {
        /** Whether it has been killed, rung or taken. */
        boolean isDone();

        /** Takes it out of play, or brings it back. */
        void setInPlay(boolean inPlay);

        double x();

        double y();
    }

    Keeper(Duty duty, Charge charge) {
        this.duty = duty;
        this.charge = charge;
        this.waiting = duty.phase() > 0;
    }

    public Duty duty() {
        return duty;
    }

    public Charge charge() {
        return charge;
    }

    /** Whether its phase has yet to come. Until then it is not to be seen. */
    public boolean isWaiting() {
        return waiting;
    }

    public boolean isDone() {
        return !waiting && charge.isDone();
    }

    void enter() {
        waiting = false;
        ticksDone = 0;
        charge.setInPlay(true);
    }

    /** Counts one more tick of being done, and returns how many there have been. */
    int linger() {
        return ++ticksDone;
    }

    void save(SnapshotWriter out) {
        out.flag(waiting).whole(ticksDone);
    }

    void restore(SnapshotReader in) {
        waiting = in.flag();
        ticksDone = in.whole();
    }
}
