package patternkeep.view.audio;

import patternkeep.rules.physics.Body;

/** How far a sound carries. It fades evenly with distance, and twice as fast through floors as along them. */
enum HearingRange {
    /** Heard only in passing. */
    CLOSE(9),
    MACHINE(16),
    /** A little past the edge of the screen. */
    ORDINARY(32),
    /** News from another room. */
    FAR(96);

    /** A sound at the edge of the screen, this far away, comes from as far to that side as any does. */
    private static final double FULL_PAN_TILES = 20;
    /** In headphones, a sound in one ear alone seems to be inside the head. */
    private static final double MAX_PAN = 0.5;

    private final double tiles;

    HearingRange(double tiles) {
        this.tiles = tiles;
    }

    /** Adds a source at this place to what is heard. */
    void addSource(double x, double y, Body listener, LoudnessAndPan mix) {
        double dx = x - listener.x();
        double dy = 2 * (y - listener.y());
        double distance = Math.sqrt(dx * dx + dy * dy);
        double side = Math.max(-1, Math.min(dx / Math.min(tiles, FULL_PAN_TILES), 1));
        mix.add((float) Math.max(0, 1 - distance / tiles), (float) (side * MAX_PAN));
    }
}
