package patternkeep.assets.scenery;

import patternkeep.assets.pixels.PixelCanvas;

/** The colour to paint at each pixel: one solid colour, or a repeating picture. */
interface PaintSource {
    char colourAt(int x, int y);

    static PaintSource solid(char letter) {
        return (x, y) -> letter;
    }

    static PaintSource repeating(PixelCanvas drawing) {
        return (x, y) -> drawing.get(Math.floorMod(x, drawing.width()), Math.floorMod(y, drawing.height()));
    }
}
