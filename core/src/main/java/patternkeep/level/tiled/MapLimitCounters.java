package patternkeep.level.tiled;

import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.io.UserFileReader;
import patternkeep.level.files.MapLimits;

/** What one map, with all the files that it refers to, has left of the {@link MapLimits}. */
public final class MapLimitCounters {
    public final Counter bytes = new Counter(
            MapLimits.TOTAL_MEBIBYTES * UserFileReader.MEBIBYTE,
            MapLimits.TOTAL_MEBIBYTES + " MiB with its tilesets and templates");
    public final Counter elements = counting(MapLimits.XML_ELEMENTS, "XML elements");
    public final Counter attributes = counting(MapLimits.XML_ATTRIBUTES, "XML attributes");
    public final Counter cells = counting(MapLimits.TOTAL_CELLS, "cells over all layers");
    public final Counter layers = counting(MapLimits.LAYERS, "layers");
    public final Counter objects = counting(MapLimits.OBJECTS, "objects");
    public final Counter tilesets = counting(MapLimits.TILESETS, "tilesets");
    public final Counter templates = counting(MapLimits.TEMPLATES, "templates");
    public final Counter properties = counting(MapLimits.PROPERTIES, "properties");
    public final Counter points = counting(MapLimits.POINTS, "polygon points");

    private boolean exceeded;

    public boolean isExceeded() {
        return exceeded;
    }

    private Counter counting(int limit, String things) {
        return new Counter(limit, limit + " " + things);
    }

    /** One limit, counted down. */
    public final class Counter {
        private final String description;
        private long remaining;

        private Counter(int limit, String description) {
            this.remaining = limit;
            this.description = description;
        }

        public void add(int amount, FilePosition place) {
            remaining -= amount;
            if (remaining < 0) {
                exceeded = true;
                throw new BadInputException(place, "the map exceeds the limit of " + description);
            }
        }
    }
}
