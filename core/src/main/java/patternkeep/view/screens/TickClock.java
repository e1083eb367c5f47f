package patternkeep.view.screens;

import patternkeep.rules.Ticks;

/** Turns the uneven time of frames into whole ticks. */
final class TickClock {
    /** After a stall the missed time is dropped: catching up would be a second stall, and a death. */
    private static final int MOST_TICKS_A_FRAME = 5;

    private double owed;

    /** How many ticks to run for a frame of this length, at this share of full speed. */
    int ticksFor(float seconds, double speed) {
        owed = Math.min(owed + seconds * speed * Ticks.PER_SECOND, MOST_TICKS_A_FRAME);
        int ticks = (int) Math.max(0, owed);
        owed -= ticks;
        return ticks;
    }

    /** Holds the world still for a moment, which gives a blow its weight. */
    void hold(int ticks) {
        owed = Math.min(owed, -ticks);
    }

    /** How far the picture is from the last tick to the newest one. */
    float blend() {
        return owed < 0 ? 1 : (float) owed;
    }
}
