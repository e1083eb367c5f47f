package patternkeep.level.tiled.tmx;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import patternkeep.level.files.MapFile;
import patternkeep.level.files.MapLimits;
import patternkeep.level.tiled.GlobalTileIds;
import patternkeep.level.tiled.TileAnchor;
import patternkeep.level.tiled.TileImageRegion;
import patternkeep.level.tiled.TileSheetLayout;
import patternkeep.level.tiled.TilesetContents;
import patternkeep.level.tiled.XmlElement;

/** Reads one {@code <tileset>} element, which is inside the map or in a file of its own. */
final class TmxTilesetReader {
    /** The tile count that is assumed when the image's size is unknown. */
    private static final int ANY_COUNT = 1 << 20;

    private final XmlElement tileset;
    private final MapFile file;
    private final TmxPropertyReader properties;

    TmxTilesetReader(XmlElement tileset, MapFile file, TmxPropertyReader properties) {
        this.tileset = tileset;
        this.file = file;
        this.properties = properties;
    }

    TilesetContents read() {
        Optional<XmlElement> image = imageOf(tileset);
        TileSheetLayout sheet = image.flatMap(this::sheet).orElse(null);
        Map<Integer, TilesetContents.Entry> described = new HashMap<>();
        for (XmlElement tile : tileset.children("tile")) {
            TileImageRegion picture =
                    imageOf(tile).map(own -> picture(tile, own)).orElse(null);
            described.put(
                    tile.readInt("id", 0, GlobalTileIds.MAX_ID),
                    new TilesetContents.Entry(tile.readType(""), properties.of(tile), picture));
        }
        return new TilesetContents(
                tileset.readText("name", ""),
                properties.of(tileset),
                length(tileset, "tilewidth", 0),
                length(tileset, "tileheight", 0),
                TileAnchor.of(tileset),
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

    private static Optional<XmlElement> imageOf(XmlElement owner) {
        Optional<XmlElement> image = owner.child("image");
        if (image.isPresent() && image.get().child("data").isPresent()) {
            throw image.get().error("images inside a tileset's file are not supported; refer to an image file");
        }
        return image.filter(found -> found.nonBlankAttribute("source").isPresent());
    }

    /** Old versions of Tiled saved neither the columns nor the tile count. The oldest did not save the image's size. */
    private Optional<TileSheetLayout> sheet(XmlElement image) {
        int width = tileset.readInt("tilewidth", 1, MapLimits.TILE_PIXELS);
        int height = tileset.readInt("tileheight", 1, MapLimits.TILE_PIXELS);
        int margin = length(tileset, "margin", 0);
        int spacing = length(tileset, "spacing", 0);
        int stated = tileset.readInt("columns", 0, GlobalTileIds.MAX_ID, 0);
        int columns = stated > 0 ? stated : fitting(length(image, "width", 0) - margin, width, spacing);
        int rows = fitting(length(image, "height", 0) - margin, height, spacing);
        int count = countOr(rows == 0 ? ANY_COUNT : (int) Math.min(GlobalTileIds.MAX_ID, (long) columns * rows));
        TileImageRegion first = new TileImageRegion(fileOf(image), image.place(), margin, margin, width, height);
        return columns == 0 ? Optional.empty() : Optional.of(new TileSheetLayout(first, spacing, columns, count));
    }

    private static int fitting(int room, int length, int spacing) {
        return Math.max(0, (room + spacing) / (length + spacing));
    }

    /** Tiled saves a count of 0 when it cannot find the image. */
    private int countOr(int fallback) {
        int stated = tileset.readInt("tilecount", 0, GlobalTileIds.MAX_ID, 0);
        return stated > 0 ? stated : fallback;
    }

    private TileImageRegion picture(XmlElement tile, XmlElement image) {
        int width = length(tile, "width", length(image, "width", length(tileset, "tilewidth", 0)));
        int height = length(tile, "height", length(image, "height", length(tileset, "tileheight", 0)));
        return new TileImageRegion(
                fileOf(image), image.place(), length(tile, "x", 0), length(tile, "y", 0), width, height);
    }

    private MapFile fileOf(XmlElement image) {
        return TiledXmlFileLoader.resolve(file, image, image.readText("source", ""));
    }

    private static int length(XmlElement element, String key, int fallback) {
        return element.readInt(key, 0, MapLimits.PIXELS, fallback);
    }
}
