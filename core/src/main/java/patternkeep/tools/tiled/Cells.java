package patternkeep.tools.tiled;

import java.util.function.IntFunction;
import patternkeep.tools.text.Place;

/** The decoded cells of a layer or a chunk, and the way back from each to its place in the file. */
final class Cells {
    private final int[] gids;
    private final IntFunction<Place> places;

    Cells(int[] gids, IntFunction<Place> places) {
        this.gids = gids;
        this.places = places;
    }

    int[] gids() {
        return gids;
    }

    /** Slow: meant for one message. */
    Place placeOf(int cell) {
        return places.apply(cell);
    }

    static String tooFew(int found, Area area) {
        return "the data ends after " + found + " of " + expected(area);
    }

    static String tooMany(Area area) {
        return "the data holds more than " + expected(area);
    }

    private static String expected(Area area) {
        return "the " + area.cells() + " cells of " + area.width() + "x" + area.height();
    }
}
