package patternkeep.tools.tiled;

import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Place;
import patternkeep.tools.text.UserFile;

/** What one map, with all the files that it refers to, has left of the {@link Limits}. */
final class Budget {
    final Allowance bytes = new Allowance(
            Limits.TOTAL_MEBIBYTES * UserFile.MEBIBYTE,
            Limits.TOTAL_MEBIBYTES + " MiB with its tilesets and templates");
    final Allowance elements = counting(Limits.ELEMENTS, "XML elements");
    final Allowance attributes = counting(Limits.ATTRIBUTES, "XML attributes");
    final Allowance cells = counting(Limits.TOTAL_CELLS, "cells over all layers");
    final Allowance layers = counting(Limits.LAYERS, "layers");
    final Allowance objects = counting(Limits.OBJECTS, "objects");
    final Allowance tilesets = counting(Limits.TILESETS, "tilesets");
    final Allowance templates = counting(Limits.TEMPLATES, "templates");
    final Allowance properties = counting(Limits.PROPERTIES, "properties");
    final Allowance points = counting(Limits.POINTS, "polygon points");

    private boolean overdrawn;

    boolean isOverdrawn() {
        return overdrawn;
    }

    private Allowance counting(int limit, String things) {
        return new Allowance(limit, limit + " " + things);
    }

    /** One limit, counted down. */
    final class Allowance {
        private final String inWords;
        private long left;

        private Allowance(int limit, String inWords) {
            this.left = limit;
            this.inWords = inWords;
        }

        void spend(int amount, Place place) {
            left -= amount;
            if (left < 0) {
                overdrawn = true;
                throw new BadInput(place, "the map exceeds the limit of " + inWords);
            }
        }
    }
}
