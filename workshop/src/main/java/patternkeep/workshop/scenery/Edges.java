package patternkeep.workshop.scenery;

import patternkeep.workshop.pixels.Canvas;

/** Finishes the edges of what is already painted. The light comes from the top left. */
record Edges(Brush brush) {
    void outline(Ink ink) {
        Region painted = (x, y) -> brush.colourAt(x, y) != Canvas.CLEAR;
        brush.cover(ink, (x, y) -> !painted.holds(x, y) && touches(painted, x, y));
    }

    void bevel(Ink light, Ink shade, String letters) {
        Region face = (x, y) -> letters.indexOf(brush.colourAt(x, y)) >= 0;
        Region beyond = (x, y) -> !face.holds(x, y);
        // Painting changes the face, so each pixel's side is settled first.
        Canvas bevel = new Canvas(brush.width(), brush.height());
        for (int y = 0; y < bevel.height(); y++) {
            for (int x = 0; x < bevel.width(); x++) {
                if (face.holds(x, y) && touches(beyond, x, y)) {
                    boolean lit = beyond.holds(x, y - 1) || (beyond.holds(x - 1, y) && face.holds(x, y + 1));
                    bevel.set(x, y, (lit ? light : shade).at(x, y));
                }
            }
        }
        brush.stamp(bevel, 0, 0);
    }

    private static boolean touches(Region region, int x, int y) {
        return region.holds(x - 1, y) || region.holds(x + 1, y) || region.holds(x, y - 1) || region.holds(x, y + 1);
    }
}
