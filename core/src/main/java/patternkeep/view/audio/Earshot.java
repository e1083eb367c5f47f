package patternkeep.view.audio;

import patternkeep.rules.physics.Body;

/** How far a sound carries. It fades evenly with distance, and twice as fast through floors as along them. */
enum Earshot {
    /** Heard only in passing. */
    CLOSE(9),
    MACHINE(16),
    /** A little past the edge of the screen. */
    ORDINARY(32),
    /** News from another room. */
    FAR(96);

    /** A sound at the edge of the screen, this far away, comes from as far to that side as any does. */
    private static final double SIDE_TILES = 20;
    /** In headphones, a sound in one ear alone seems to be inside the head. */
    private static final double WIDEST_PAN = 0.5;

    private final double tiles;

    Earshot(double tiles) {
        this.tiles = tiles;
    }

    /** Adds a source at this place to what is heard. */
    void carry(double x, double y, Body ear, Heard heard) {
        double across = x - ear.x();
        double up = 2 * (y - ear.y());
        double distance = Math.sqrt(across * across + up * up);
        double side = Math.max(-1, Math.min(across / Math.min(tiles, SIDE_TILES), 1));
        heard.add((float) Math.max(0, 1 - distance / tiles), (float) (side * WIDEST_PAN));
    }
}
