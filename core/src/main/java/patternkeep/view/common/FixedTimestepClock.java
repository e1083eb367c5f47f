package patternkeep.view.common;

import patternkeep.rules.TickRate;

/** Converts the varying time of frames into whole ticks. */
public final class FixedTimestepClock {
    /** After a very long frame the missed time is dropped. Catching up could kill the player. */
    private static final int MAX_TICKS_PER_FRAME = 5;

    private double pendingTicks;

    /** How many ticks to run for a frame of this length, at this share of full speed. */
    public int ticksFor(float seconds, double speed) {
        pendingTicks = Math.min(pendingTicks + seconds * speed * TickRate.PER_SECOND, MAX_TICKS_PER_FRAME);
        int ticks = (int) Math.max(0, pendingTicks);
        pendingTicks -= ticks;
        return ticks;
    }

    /** Runs no ticks for this long. */
    public void freeze(int ticks) {
        pendingTicks = Math.min(pendingTicks, -ticks);
    }

    /** How much of the next tick has passed, from 0 to 1. Drawing uses it to move things smoothly. */
    public float blend() {
        return pendingTicks < 0 ? 1 : (float) pendingTicks;
    }
}
