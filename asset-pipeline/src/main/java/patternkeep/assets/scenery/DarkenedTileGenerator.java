package patternkeep.assets.scenery;

import patternkeep.assets.pixels.AssetSourceLine;
import patternkeep.assets.pixels.PixelCanvas;

/** Makes terrain tiles that get darker towards some of their corners, so that deep ground fades to black. */
final class DarkenedTileGenerator implements TileGenerator {
    static final int TOP_RIGHT = 1;
    static final int BOTTOM_RIGHT = 2;
    static final int BOTTOM_LEFT = 4;
    static final int TOP_LEFT = 8;

    /** Each colour is followed by the next darker one. */
    private static final String DARKENING_ORDER = "876543211 dcba1 lkji1 onmm feBAz1 qpa";

    private static final int DEFAULT_STEPS = 3;
    private static final int STEPS_WORD_INDEX = 6;

    private final SceneryToolPictureLibrary library;
    private final AssetSourceLine line;
    private final int darkestSteps;

    DarkenedTileGenerator(SceneryToolPictureLibrary library, AssetSourceLine line) {
        this.library = library;
        this.line = line;
        darkestSteps = line.words().size() > STEPS_WORD_INDEX
                ? PaintFileInterpreter.readSize(line, STEPS_WORD_INDEX)
                : DEFAULT_STEPS;
    }

    @Override
    public PixelCanvas tile(int deepCorners, int variant) {
        PixelCanvas fill = library.variant(line.word(1) + "-fill", variant, line);
        PixelCanvas tile = new PixelCanvas(TilesetImageGrid.TILE_PIXELS, TilesetImageGrid.TILE_PIXELS);
        for (int y = 0; y < tile.height(); y++) {
            for (int x = 0; x < tile.width(); x++) {
                // Without this noise, the shades would meet in straight lines.
                double roughness = 0.15 + 0.7 * SeamlessNoise.hash(variant, x / 3, y / 2);
                int steps = (int) (depth(deepCorners, x, y) * darkestSteps + roughness);
                tile.set(x, y, darker(fill.get(x, y), steps));
            }
        }
        return tile;
    }

    private static double depth(int deepCorners, int x, int y) {
        double across = (x + 0.5) / TilesetImageGrid.TILE_PIXELS;
        double upper = SeamlessNoise.interpolate(bit(deepCorners, TOP_LEFT), bit(deepCorners, TOP_RIGHT), across);
        double lower = SeamlessNoise.interpolate(bit(deepCorners, BOTTOM_LEFT), bit(deepCorners, BOTTOM_RIGHT), across);
        return SeamlessNoise.interpolate(upper, lower, (y + 0.5) / TilesetImageGrid.TILE_PIXELS);
    }

    private static int bit(int mask, int corner) {
        return (mask & corner) == 0 ? 0 : 1;
    }

    private static char darker(char letter, int steps) {
        int index = DARKENING_ORDER.indexOf(letter);
        return steps == 0 || index < 0 ? letter : darker(DARKENING_ORDER.charAt(index + 1), steps - 1);
    }
}
