package patternkeep.level.tiled.tmx;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import patternkeep.level.files.MapFile;
import patternkeep.level.tiled.GlobalTileIds;
import patternkeep.level.tiled.MapLimits;
import patternkeep.level.tiled.TileImageRegion;
import patternkeep.level.tiled.Tileset;
import patternkeep.level.tiled.TilesetTile;

/** Reads one {@code <tileset>} element, which is inside the map or in a file of its own. */
record TmxTilesetReader(XmlElement tileset, MapFile file, TmxReadContext context) {
    /** The tile count that is assumed when the image's size is unknown. */
    private static final int UNKNOWN_TILE_COUNT = 1 << 20;

    /** Three rows of three, then the default. */
    private static final List<String> ANCHORS =
            List.of("topleft top topright left center right bottomleft bottom bottomright unspecified".split(" "));

    Tileset read() {
        Optional<XmlElement> image = imageOf(tileset);
        Tileset.Sheet sheet = image.flatMap(this::readSheet).orElse(null);
        Map<Integer, TilesetTile> listed = new HashMap<>();
        for (XmlElement tile : tileset.children("tile")) {
            TileImageRegion region =
                    imageOf(tile).map(own -> readRegion(tile, own)).orElse(null);
            int id = tile.readInt("id", 0, GlobalTileIds.MAX_ID);
            listed.put(id, new TilesetTile(tile.readType(""), context.readProperties(tile), region));
        }
        // The game does not use a tileset's own properties, but they count towards the limits.
        context.readProperties(tileset);
        int width = readLength(tileset, "tilewidth", 0);
        int height = readLength(tileset, "tileheight", 0);
        Tileset.Anchor anchor = readAnchor();
        int count = sheet == null ? countWithoutSheet(image.isPresent()) : sheet.count();
        return new Tileset(width, height, anchor, sheet, count, listed);
    }

    private Tileset.Anchor readAnchor() {
        String name = tileset.readKeyword("objectalignment", ANCHORS, "unspecified");
        int row = ANCHORS.indexOf(name) / 3;
        int column = ANCHORS.indexOf(name) % 3;
        return name.equals("unspecified") ? Tileset.Anchor.BOTTOM_LEFT : new Tileset.Anchor(column / 2.0, row / 2.0);
    }

    /** A collection of images has only the tiles that it lists, and may leave gaps between their ids. */
    private int countWithoutSheet(boolean hasImage) {
        if (hasImage) {
            return readCountOr(UNKNOWN_TILE_COUNT);
        }
        boolean collection = tileset.children("tile").stream()
                .anyMatch(tile -> tile.child("image").isPresent());
        return collection ? 0 : readCountOr(0);
    }

    private static Optional<XmlElement> imageOf(XmlElement owner) {
        Optional<XmlElement> image = owner.child("image");
        if (image.isPresent() && image.get().child("data").isPresent()) {
            throw image.get().error("images inside a tileset's file are not supported; refer to an image file");
        }
        return image.filter(found -> found.has("source"));
    }

    /** Old versions of Tiled saved neither the columns nor the tile count. The oldest did not save the image's size. */
    private Optional<Tileset.Sheet> readSheet(XmlElement image) {
        int width = tileset.readInt("tilewidth", 1, MapLimits.TILE_PIXELS);
        int height = tileset.readInt("tileheight", 1, MapLimits.TILE_PIXELS);
        int margin = readLength(tileset, "margin", 0);
        int spacing = readLength(tileset, "spacing", 0);
        int stated = tileset.readInt("columns", 0, GlobalTileIds.MAX_ID, 0);
        int columns = stated > 0 ? stated : tilesThatFit(readLength(image, "width", 0) - margin, width, spacing);
        int rows = tilesThatFit(readLength(image, "height", 0) - margin, height, spacing);
        int count = readCountOr(
                rows == 0 ? UNKNOWN_TILE_COUNT : (int) Math.min(GlobalTileIds.MAX_ID, (long) columns * rows));
        TileImageRegion first =
                new TileImageRegion(image.readFile("source", file), image.position(), margin, margin, width, height);
        return columns == 0 ? Optional.empty() : Optional.of(new Tileset.Sheet(first, spacing, columns, count));
    }

    private static int tilesThatFit(int pixels, int tileLength, int spacing) {
        return Math.max(0, (pixels + spacing) / (tileLength + spacing));
    }

    /** Tiled saves a count of 0 when it cannot find the image. */
    private int readCountOr(int fallback) {
        int stated = tileset.readInt("tilecount", 0, GlobalTileIds.MAX_ID, 0);
        return stated > 0 ? stated : fallback;
    }

    private TileImageRegion readRegion(XmlElement tile, XmlElement image) {
        int width = readLength(tile, "width", readLength(image, "width", readLength(tileset, "tilewidth", 0)));
        int height = readLength(tile, "height", readLength(image, "height", readLength(tileset, "tileheight", 0)));
        MapFile source = image.readFile("source", file);
        int x = readLength(tile, "x", 0);
        int y = readLength(tile, "y", 0);
        return new TileImageRegion(source, image.position(), x, y, width, height);
    }

    private static int readLength(XmlElement element, String key, int fallback) {
        return element.readInt(key, 0, MapLimits.PIXELS, fallback);
    }
}
