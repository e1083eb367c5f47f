package patternkeep.tools.tiled;

import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Place;

/** How much a map may ask for. A map that stays within all of these loads in a 256 MB heap. */
final class Limits {
    static final int FILE_MEBIBYTES = 16;
    /** The map with its tilesets and templates. */
    static final int TOTAL_MEBIBYTES = 24;

    static final int SIDE_CELLS = 4096;
    static final int MAP_CELLS = 1 << 22;
    /** Over all tile layers and chunks, filled or not. */
    static final int TOTAL_CELLS = 1 << 24;

    /** Of every kind, groups included. */
    static final int LAYERS = 1024;

    static final int OBJECTS = 50_000;
    static final int TILESETS = 256;
    static final int TEMPLATES = 1024;
    /** Inherited ones count again wherever they are merged with others. */
    static final int PROPERTIES = 250_000;
    /** Of polygons and polylines, counting a template's again for each use. */
    static final int POINTS = 1_000_000;

    /** Over all files. The tile elements of a layer's data count as cells instead. */
    static final int ELEMENTS = 250_000;
    /** Over all files. */
    static final int ATTRIBUTES = 750_000;
    /** Different names of elements, attributes and instructions in one file. */
    static final int NAMES = 10_000;

    static final int NESTING = 64;
    static final int PATH_LETTERS = 1024;
    /** Of a type, a property's name or a keyword. Changing the case of some letters takes quadratic time. */
    static final int WORD_LETTERS = 256;

    /** The size of any position, offset or length. */
    static final int PIXELS = 1_000_000_000;

    /** How far from the origin a chunk may lie, in cells. */
    static final int CHUNK_DISTANCE = 1_000_000_000;

    static final int TILE_PIXELS = 65_536;

    private Limits() {}

    static void checkSize(Place place, String what, long width, long height) {
        if (width > SIDE_CELLS || height > SIDE_CELLS || width * height > MAP_CELLS) {
            throw new BadInput(
                    place,
                    what + " is " + width + "x" + height + " cells; the limit is " + SIDE_CELLS + " a side and "
                            + MAP_CELLS + " in all");
        }
    }
}
