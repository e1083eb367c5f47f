package patternkeep.assets.scenery;

import patternkeep.assets.pixels.PixelCanvas;

/** Outlines or bevels what is already painted. The light comes from the top left. */
record OutlineAndBevelPainter(CanvasBrush brush) {
    void outline(PaintSource ink) {
        SceneryPixelMask painted = (x, y) -> brush.colourAt(x, y) != PixelCanvas.CLEAR;
        brush.fillRegion(ink, (x, y) -> !painted.contains(x, y) && touches(painted, x, y));
    }

    void bevel(PaintSource light, PaintSource shade, String letters) {
        SceneryPixelMask face = (x, y) -> letters.indexOf(brush.colourAt(x, y)) >= 0;
        SceneryPixelMask beyond = (x, y) -> !face.contains(x, y);
        // Painting changes which pixels belong to the face, so the bevel is drawn on a separate canvas first.
        PixelCanvas bevel = new PixelCanvas(brush.width(), brush.height());
        for (int y = 0; y < bevel.height(); y++) {
            for (int x = 0; x < bevel.width(); x++) {
                if (face.contains(x, y) && touches(beyond, x, y)) {
                    boolean lit = beyond.contains(x, y - 1) || (beyond.contains(x - 1, y) && face.contains(x, y + 1));
                    bevel.set(x, y, (lit ? light : shade).colourAt(x, y));
                }
            }
        }
        brush.stamp(bevel, 0, 0);
    }

    private static boolean touches(SceneryPixelMask region, int x, int y) {
        return region.contains(x - 1, y)
                || region.contains(x + 1, y)
                || region.contains(x, y - 1)
                || region.contains(x, y + 1);
    }
}
