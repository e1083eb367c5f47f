package patternkeep.rules.effects;

import static patternkeep.rules.DesignPattern.OBSERVER;

import patternkeep.rules.Role;

/** Tells a sentry that the player has moved. A sentry has no other sense, so a player who stands still is safe. */
@Role(pattern = OBSERVER, as = "observer")
public final class SentryObserver implements MovementObserver {
    private boolean listening;
    private boolean fired;

    @Override
    public void onNotify(MoveEvent unused) {
        if (listening) {
            fired = true;
        }
    }

    /** Returns whether it has noticed a move since the last call. */
    boolean poll(boolean keepListening) {
        boolean noticed = fired;
        fired = false;
        listening = keepListening && !noticed;
        return noticed;
    }
}
