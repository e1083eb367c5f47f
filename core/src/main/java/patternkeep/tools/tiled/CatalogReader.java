package patternkeep.tools.tiled;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Reads what a {@code <tileset>} holds, embedded or in a file of its own. */
final class CatalogReader {
    /** Taken for the number of tiles in an image of unknown size. */
    private static final int ANY_COUNT = 1 << 20;

    private final Element tileset;
    private final MapFile file;
    private final PropertyReader properties;

    CatalogReader(Element tileset, MapFile file, PropertyReader properties) {
        this.tileset = tileset;
        this.file = file;
        this.properties = properties;
    }

    TileCatalog read() {
        Optional<Element> image = imageOf(tileset);
        Sheet sheet = image.flatMap(this::sheet).orElse(null);
        Map<Integer, TileCatalog.Entry> described = new HashMap<>();
        for (Element tile : tileset.children("tile")) {
            Picture picture = imageOf(tile).map(own -> picture(tile, own)).orElse(null);
            described.put(
                    tile.whole("id", 0, Flips.LARGEST_ID),
                    new TileCatalog.Entry(tile.type(""), properties.of(tile), picture));
        }
        return new TileCatalog(
                tileset.text("name", ""),
                properties.of(tileset),
                length(tileset, "tilewidth", 0),
                length(tileset, "tileheight", 0),
                Anchor.of(tileset),
                sheet,
                sheet == null ? countWithoutSheet(image.isPresent()) : sheet.count(),
                described);
    }

    /** A collection of images has only the tiles that it lists, and may leave gaps between their ids. */
    private int countWithoutSheet(boolean hasImage) {
        if (hasImage) {
            return countOr(ANY_COUNT);
        }
        boolean collection = tileset.children("tile").stream()
                .anyMatch(tile -> tile.child("image").isPresent());
        return collection ? 0 : countOr(0);
    }

    private static Optional<Element> imageOf(Element owner) {
        Optional<Element> image = owner.child("image");
        if (image.isPresent() && image.get().child("data").isPresent()) {
            throw image.get().fault("images inside a tileset's file are not supported; refer to an image file");
        }
        return image.filter(found -> found.filled("source").isPresent());
    }

    /** Old versions of Tiled saved neither columns nor a count, and the oldest not even the image's size. */
    private Optional<Sheet> sheet(Element image) {
        int width = tileset.whole("tilewidth", 1, Limits.TILE_PIXELS);
        int height = tileset.whole("tileheight", 1, Limits.TILE_PIXELS);
        int margin = length(tileset, "margin", 0);
        int spacing = length(tileset, "spacing", 0);
        int stated = tileset.whole("columns", 0, Flips.LARGEST_ID, 0);
        int columns = stated > 0 ? stated : fitting(length(image, "width", 0) - margin, width, spacing);
        int rows = fitting(length(image, "height", 0) - margin, height, spacing);
        int count = countOr(rows == 0 ? ANY_COUNT : (int) Math.min(Flips.LARGEST_ID, (long) columns * rows));
        Picture first = new Picture(fileOf(image), image.place(), margin, margin, width, height);
        return columns == 0 ? Optional.empty() : Optional.of(new Sheet(first, spacing, columns, count));
    }

    private static int fitting(int room, int length, int spacing) {
        return Math.max(0, (room + spacing) / (length + spacing));
    }

    /** Tiled saves a count of 0 when it cannot find the image. */
    private int countOr(int fallback) {
        int stated = tileset.whole("tilecount", 0, Flips.LARGEST_ID, 0);
        return stated > 0 ? stated : fallback;
    }

    private Picture picture(Element tile, Element image) {
        int width = length(tile, "width", length(image, "width", length(tileset, "tilewidth", 0)));
        int height = length(tile, "height", length(image, "height", length(tileset, "tileheight", 0)));
        return new Picture(fileOf(image), image.place(), length(tile, "x", 0), length(tile, "y", 0), width, height);
    }

    private MapFile fileOf(Element image) {
        return Documents.resolve(file, image, image.text("source", ""));
    }

    private static int length(Element element, String key, int fallback) {
        return element.whole(key, 0, Limits.PIXELS, fallback);
    }
}
