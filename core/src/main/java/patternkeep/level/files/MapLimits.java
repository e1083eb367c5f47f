package patternkeep.level.files;

import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;

/** How much a map may ask for. A map that stays within all of these loads in a 256 MB heap. */
public final class MapLimits {
    public static final int FILE_MEBIBYTES = 16;
    /** The map with its tilesets and templates. */
    public static final int TOTAL_MEBIBYTES = 24;

    static final int SIDE_CELLS = 4096;
    static final int MAP_CELLS = 1 << 22;
    /** Over all tile layers and chunks, filled or not. */
    public static final int TOTAL_CELLS = 1 << 24;

    /** Of every kind, groups included. */
    public static final int LAYERS = 1024;

    public static final int OBJECTS = 50_000;
    public static final int TILESETS = 256;
    public static final int TEMPLATES = 1024;
    /** Inherited ones count again wherever they are merged with others. */
    public static final int PROPERTIES = 250_000;
    /** Of polygons and polylines, counting a template's again for each use. */
    public static final int POINTS = 1_000_000;

    /** Over all files. The tile elements of a layer's data count as cells instead. */
    public static final int XML_ELEMENTS = 250_000;
    /** Over all files. */
    public static final int XML_ATTRIBUTES = 750_000;
    /** Different names of elements, attributes and instructions in one file. */
    public static final int XML_NAMES = 10_000;

    public static final int NESTING = 64;
    public static final int PATH_LENGTH = 1024;
    /** Of a type, a property's name or a keyword. Changing the case of some letters takes quadratic time. */
    public static final int WORD_LENGTH = 256;

    /** The size of any position, offset or length. */
    public static final int PIXELS = 1_000_000_000;

    /** How far from the origin a chunk may lie, in cells. */
    public static final int CHUNK_DISTANCE = 1_000_000_000;

    public static final int TILE_PIXELS = 65_536;

    private MapLimits() {}

    public static void checkSize(FilePosition place, String what, long width, long height) {
        if (width > SIDE_CELLS || height > SIDE_CELLS || width * height > MAP_CELLS) {
            throw new BadInputException(
                    place,
                    what + " is " + width + "x" + height + " cells; the limit is " + SIDE_CELLS + " a side and "
                            + MAP_CELLS + " in all");
        }
    }
}
