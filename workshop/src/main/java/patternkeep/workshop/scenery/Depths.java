package patternkeep.workshop.scenery;

import patternkeep.workshop.pixels.Canvas;
import patternkeep.workshop.pixels.SourceLine;

/** Darkens a terrain's fill toward any set of corners, so that thick ground fades into the dark. */
final class Depths implements TileFamily {
    static final int TOP_RIGHT = 1;
    static final int BOTTOM_RIGHT = 2;
    static final int BOTTOM_LEFT = 4;
    static final int TOP_LEFT = 8;

    /** Each colour is followed by the next darker one. */
    private static final String RAMPS = "876543211 dcba1 lkji1 onmm feBAz1 qpa";

    private static final int USUAL_STEPS = 3;
    private static final int STEPS_WORD = 6;

    private final Sketchbook book;
    private final SourceLine line;
    private final int darkestSteps;

    Depths(Sketchbook book, SourceLine line) {
        this.book = book;
        this.line = line;
        darkestSteps = line.words().size() > STEPS_WORD ? Painter.size(line, STEPS_WORD) : USUAL_STEPS;
    }

    @Override
    public Canvas tile(int deepCorners, int variant) {
        Canvas fill = book.variant(line.word(1) + "-fill", variant, line);
        Canvas tile = new Canvas(TileSheet.TILE, TileSheet.TILE);
        for (int y = 0; y < tile.height(); y++) {
            for (int x = 0; x < tile.width(); x++) {
                // Without this roughness, the shades would meet in ruled lines.
                double roughness = 0.15 + 0.7 * Noise.chance(variant, x / 3, y / 2);
                int steps = (int) (depth(deepCorners, x, y) * darkestSteps + roughness);
                tile.set(x, y, darker(fill.get(x, y), steps));
            }
        }
        return tile;
    }

    private static double depth(int deepCorners, int x, int y) {
        double across = (x + 0.5) / TileSheet.TILE;
        double upper = Noise.mix(bit(deepCorners, TOP_LEFT), bit(deepCorners, TOP_RIGHT), across);
        double lower = Noise.mix(bit(deepCorners, BOTTOM_LEFT), bit(deepCorners, BOTTOM_RIGHT), across);
        return Noise.mix(upper, lower, (y + 0.5) / TileSheet.TILE);
    }

    private static int bit(int mask, int corner) {
        return (mask & corner) == 0 ? 0 : 1;
    }

    private static char darker(char letter, int steps) {
        int place = RAMPS.indexOf(letter);
        return steps == 0 || place < 0 ? letter : darker(RAMPS.charAt(place + 1), steps - 1);
    }
}
