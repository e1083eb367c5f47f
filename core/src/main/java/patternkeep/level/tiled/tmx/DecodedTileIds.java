package patternkeep.level.tiled.tmx;

import java.util.function.IntFunction;
import patternkeep.io.FilePosition;
import patternkeep.level.tiled.CellRectangle;

/** The decoded cells of a layer or a chunk, and the way back from each to its place in the file. */
final class DecodedTileIds {
    private final int[] gids;
    private final IntFunction<FilePosition> places;

    DecodedTileIds(int[] gids, IntFunction<FilePosition> places) {
        this.gids = gids;
        this.places = places;
    }

    int[] gids() {
        return gids;
    }

    /** Slow: meant for one message. */
    FilePosition placeOf(int cell) {
        return places.apply(cell);
    }

    static String tooFew(int found, CellRectangle area) {
        return "the data ends after " + found + " of " + expected(area);
    }

    static String tooMany(CellRectangle area) {
        return "the data holds more than " + expected(area);
    }

    private static String expected(CellRectangle area) {
        return "the " + area.cellCount() + " cells of " + area.width() + "x" + area.height();
    }
}
