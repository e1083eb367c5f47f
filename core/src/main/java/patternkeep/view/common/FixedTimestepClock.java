package patternkeep.view.common;

import patternkeep.rules.TickRate;

/** Turns the uneven time of frames into whole ticks. */
public final class FixedTimestepClock {
    /** After a stall the missed time is dropped: catching up would be a second stall, and a death. */
    private static final int MAX_TICKS_PER_FRAME = 5;

    private double pendingTicks;

    /** How many ticks to run for a frame of this length, at this share of full speed. */
    public int ticksFor(float seconds, double speed) {
        pendingTicks = Math.min(pendingTicks + seconds * speed * TickRate.PER_SECOND, MAX_TICKS_PER_FRAME);
        int ticks = (int) Math.max(0, pendingTicks);
        pendingTicks -= ticks;
        return ticks;
    }

    /** Holds the world still for a moment, which gives a blow its weight. */
    public void freeze(int ticks) {
        pendingTicks = Math.min(pendingTicks, -ticks);
    }

    /** How far the picture is from the last tick to the newest one. */
    public float blend() {
        return pendingTicks < 0 ? 1 : (float) pendingTicks;
    }
}
