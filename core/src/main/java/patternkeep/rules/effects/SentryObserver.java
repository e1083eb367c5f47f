package patternkeep.rules.effects;

import static patternkeep.rules.DesignPattern.OBSERVER;

import patternkeep.rules.Role;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;

/** Tells a sentry that the creature has moved. It hears of nothing else, so whoever stands still is safe. */
@Role(pattern = OBSERVER, as = "observer")
final class SentryObserver implements MovementObserver {
    private boolean listening;
    private boolean fired;

    @Override
    public void onNotify(MoveEvent unused) {
        if (listening) {
            fired = true;
        }
    }

    /** Says whether it has fired, and starts afresh. */
    boolean poll(boolean alertFromNowOn) {
        boolean noticed = fired;
        fired = false;
        listening = alertFromNowOn && !noticed;
        return noticed;
    }

    @Override
    public boolean fired() {
        return fired;
    }

    @Override
    public void save(SnapshotWriter out) {
        out.writeBoolean(fired).writeBoolean(listening);
    }

    @Override
    public void restore(SnapshotReader in) {
        fired = in.readBoolean();
        listening = in.readBoolean();
    }
}
