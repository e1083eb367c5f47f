package patternkeep.assets.scenery;

import patternkeep.assets.pixels.PixelCanvas;

/** Makes a set of tiles that fit together. A mask has one bit for each of a tile's four sides, or four corners. */
interface TileGenerator {
    int MASKS = 16;

    PixelCanvas tile(int mask, int variant);
}
