package patternkeep.workshop.scenery;

import patternkeep.workshop.pixels.Canvas;

/** Tiles that fit each other. A mask has one bit for each of a tile's four sides, or four corners. */
interface TileFamily {
    int MASKS = 16;

    Canvas tile(int mask, int variant);
}
