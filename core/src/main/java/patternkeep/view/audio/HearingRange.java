package patternkeep.view.audio;

import patternkeep.rules.physics.Body;

/** How far away a sound can be heard. It fades evenly with distance, and twice as fast vertically. */
enum HearingRange {
    /** Heard only when the player is next to it. */
    CLOSE(9),
    MACHINE(16),
    /** A little past the edge of the screen. */
    ORDINARY(32),
    /** Heard from another room. */
    FAR(96);

    /** The distance to the edge of the screen. A sound there is panned as far as it can be. */
    private static final double FULL_PAN_TILES = 20;
    /** Less than 1, because a sound in only one headphone seems to be inside the head. */
    private static final double MAX_PAN = 0.5;

    private final double tiles;

    HearingRange(double tiles) {
        this.tiles = tiles;
    }

    /** Adds a sound source at this position to the mix. */
    void addSource(double x, double y, Body listener, LoudnessAndPan mix) {
        double dx = x - listener.x();
        double dy = 2 * (y - listener.y());
        double distance = Math.sqrt(dx * dx + dy * dy);
        double side = Math.max(-1, Math.min(dx / Math.min(tiles, FULL_PAN_TILES), 1));
        mix.add((float) Math.max(0, 1 - distance / tiles), (float) (side * MAX_PAN));
    }
}
