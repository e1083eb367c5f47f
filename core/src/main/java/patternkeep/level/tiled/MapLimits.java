package patternkeep.level.tiled;

import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.io.UserFileReader;

/**
 * The limits on a map's size. A map within all of them loads in a 256 MB heap. An instance counts what one map has
 * used, together with its tilesets and templates.
 */
public final class MapLimits {
    public static final int FILE_MEBIBYTES = 16;
    public static final int TOTAL_MEBIBYTES = 24;
    public static final int LAYERS = 1024;
    public static final int OBJECTS = 50_000;
    public static final int TILESETS = 256;
    public static final int TEMPLATES = 1024;
    public static final int XML_ELEMENTS = 250_000;
    public static final int XML_ATTRIBUTES = 750_000;
    public static final int NESTING = 64;
    public static final int TILE_PIXELS = 65_536;

    /** Different names of elements, attributes and processing instructions in one file. */
    public static final int XML_NAMES = 10_000;

    /** The length of a type, a property's name or a keyword. Changing letter case can take quadratic time. */
    public static final int WORD_LENGTH = 256;

    /** The size of any position, offset or length. */
    public static final int PIXELS = 1_000_000_000;

    /** How far from the origin a chunk may be, in cells. */
    public static final int CHUNK_DISTANCE = 1_000_000_000;

    private static final int SIDE_CELLS = 4096;
    private static final int MAP_CELLS = 1 << 22;

    public final Counter bytes = new Counter(
            TOTAL_MEBIBYTES * UserFileReader.MEBIBYTE, TOTAL_MEBIBYTES + " MiB with its tilesets and templates");
    public final Counter objects = counter(OBJECTS, "objects");
    public final Counter tilesets = counter(TILESETS, "tilesets");
    public final Counter templates = counter(TEMPLATES, "templates");
    public final Counter attributes = counter(XML_ATTRIBUTES, "XML attributes");

    /** The {@code <tile>} elements in a layer's data count as cells instead. */
    public final Counter elements = counter(XML_ELEMENTS, "XML elements");

    /** Empty cells count too. */
    public final Counter cells = counter(1 << 24, "cells over all layers");

    /** Groups count too. */
    public final Counter layers = counter(LAYERS, "layers");

    /** Inherited properties count again each time they are merged with others. */
    public final Counter properties = counter(250_000, "properties");

    /** A template's points count again for each object that uses it. */
    public final Counter points = counter(1_000_000, "polygon points");

    private boolean exceeded;

    public static void checkSize(FilePosition position, String what, long width, long height) {
        if (width > SIDE_CELLS || height > SIDE_CELLS || width * height > MAP_CELLS) {
            String limit = SIDE_CELLS + " a side and " + MAP_CELLS + " in all";
            throw new BadInputException(
                    position, what + " is " + width + "x" + height + " cells; the limit is " + limit);
        }
    }

    /** Whether any counter has passed its limit. */
    public boolean isExceeded() {
        return exceeded;
    }

    private Counter counter(int limit, String pluralName) {
        return new Counter(limit, limit + " " + pluralName);
    }

    /** Counts one kind of thing, and throws when the count passes its limit. */
    public final class Counter {
        private final String description;
        private long remaining;

        private Counter(int limit, String description) {
            this.remaining = limit;
            this.description = description;
        }

        public void add(int amount, FilePosition position) {
            remaining -= amount;
            if (remaining < 0) {
                exceeded = true;
                throw new BadInputException(position, "the map exceeds the limit of " + description);
            }
        }
    }
}
