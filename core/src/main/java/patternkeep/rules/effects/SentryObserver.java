package patternkeep.rules.effects;

import static patternkeep.rules.DesignPattern.OBSERVER;

import patternkeep.rules.Role;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;

/** Tells a sentry that the creature has moved. It hears of nothing else, so whoever stands still is safe. */
@Role(pattern = OBSERVER, as = "observer")
final class SentryObserver implements OneTimeObserver {
    private boolean alert;
    private boolean fired;

    @Override
    public void onNotify(Moved unused) {
        if (alert) {
            fired = true;
        }
    }

    /** Says whether it has fired, and starts afresh. */
    boolean report(boolean alertFromNowOn) {
        boolean noticed = fired;
        fired = false;
        alert = alertFromNowOn && !noticed;
        return noticed;
    }

    @Override
    public boolean fired() {
        return fired;
    }

    @Override
    public void save(SnapshotWriter out) {
        out.flag(fired).flag(alert);
    }

    @Override
    public void restore(SnapshotReader in) {
        fired = in.flag();
        alert = in.flag();
    }
}
