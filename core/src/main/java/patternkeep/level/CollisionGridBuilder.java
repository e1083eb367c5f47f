package patternkeep.level;

import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import patternkeep.io.BadInputException;
import patternkeep.io.PrintableText;
import patternkeep.io.SpellChecker;
import patternkeep.io.UserFileReader;
import patternkeep.level.tiled.TileImageRegion;
import patternkeep.level.tiled.TileLayer;
import patternkeep.level.tiled.TiledMap;
import patternkeep.level.tiled.TilesetTable;
import patternkeep.level.tiled.TilesetTile;
import patternkeep.rules.HasTextId;
import patternkeep.rules.physics.TileGrid;
import patternkeep.rules.physics.TileType;

/** Builds the grid of walls, platforms and spikes from the visible tile layers, and checks the tiles' images. */
final class CollisionGridBuilder {
    /** Only an infinite map can have more: the Tiled reader does not count the empty cells around its layers. */
    private static final long MAX_CELLS = 1 << 24;

    private static final List<String> TYPES =
            HasTextId.ids(new TileType[] {TileType.SOLID, TileType.PLATFORM, TileType.SPIKES, TileType.CRACKED});

    private static final int MAX_IMAGES = 1024;
    private static final int MAX_TOTAL_MEBIBYTES = 64;
    /** The first bytes of a PNG, a JPEG and a BMP. */
    private static final List<String> SIGNATURES = List.of("89504e470d0a1a0a", "ffd8ff", "424d");

    private static final int LONGEST_SIGNATURE_BYTES = 8;

    private final TiledMap map;
    private final MapErrorList errors;

    private final TileGrid tiles;
    private final Map<String, TileType> groundByType = new HashMap<>();
    private final Set<String> checkedImages = new HashSet<>();
    private long imageBytes;

    CollisionGridBuilder(TiledMap map, MapErrorList errors) {
        this.map = map;
        this.errors = errors;

        this.tiles = new TileGrid(map.width(), map.height());
    }

    TileGrid build() {
        List<TileLayer> visibleLayers =
                map.layers().stream().filter(TileLayer::visible).toList();
        if ((long) visibleLayers.size() * map.width() * map.height() > MAX_CELLS) {
            errors.add(map.position(), "the visible layers span too many cells; the limit is " + MAX_CELLS);
        } else {
            visibleLayers.forEach(this::addLayer);
        }
        return tiles;
    }

    private void addLayer(TileLayer layer) {
        PropertyValueParser properties = new PropertyValueParser(layer.properties(), errors);
        boolean decor = properties.readBoolean("decor");
        // Only the view uses this property, but a bad value must be reported with the other errors.
        properties.readBoolean("front");
        properties.reportMisspeltNames();
        boolean hasGround = placeGround(layer, decor);
        if (hasGround && (layer.offsetX() != 0 || layer.offsetY() != 0)) {
            String cause = " has ground and an offset; remove the offset, or set the property decor to true";
            errors.add(layer.position(), "the layer " + PrintableText.quote(layer.name()) + cause);
        }
    }

    private boolean placeGround(TileLayer layer, boolean decor) {
        boolean hasGround = false;
        for (int row = 0; row < map.height(); row++) {
            for (int column = 0; column < map.width(); column++) {
                int gid = layer.gid(column, row);
                TilesetTile tile = map.tile(gid).orElse(TilesetTile.PLAIN);
                if (tile.image() != null) {
                    checkImage(tile.image());
                }
                TileType ground = decor ? TileType.AIR : groundOf(tile.type(), gid);
                if (ground != TileType.AIR) {
                    tiles.set(column, map.height() - 1 - row, ground);
                    hasGround = true;
                }
            }
        }
        return hasGround;
    }

    private TileType groundOf(String tileType, int gid) {
        return groundByType.computeIfAbsent(tileType, type -> {
            if (MapKeywordMatcher.isMisspelling(type.strip(), TYPES)) {
                TilesetTable.Entry owner = map.tilesets().ownerOf(gid).orElseThrow();
                String message = SpellChecker.unknownWordMessage("type", type, TYPES);
                errors.add(owner.position(), "tile " + owner.localId(gid) + ": " + message);
            }
            return MapKeywordMatcher.find(TileType.values(), type).orElse(TileType.AIR);
        });
    }

    /** Checks that the image exists and starts like an image file. It decodes nothing, so it needs no display. */
    private void checkImage(TileImageRegion region) {
        if (hasTooManyImages() || !checkedImages.add(region.file().name())) {
            return;
        }
        String image = "the image " + PrintableText.quote(region.file().name());
        try {
            byte[] bytes = region.file().readBytes(Scenery.IMAGE_LIMIT_MEBIBYTES);
            imageBytes += bytes.length;
            String start = HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, LONGEST_SIGNATURE_BYTES));
            if (SIGNATURES.stream().noneMatch(start::startsWith)) {
                errors.add(region.position(), image + " is not a PNG, JPEG or BMP file");
            }
        } catch (BadInputException unreadable) {
            errors.add(region.position(), "cannot use " + image + ": " + unreadable.reason());
        }
        if (hasTooManyImages()) {
            String limit = MAX_IMAGES + " files and " + MAX_TOTAL_MEBIBYTES + " MiB in all";
            errors.add(region.position(), "too many images; the limit is " + limit);
        }
    }

    private boolean hasTooManyImages() {
        return checkedImages.size() > MAX_IMAGES || imageBytes > (long) MAX_TOTAL_MEBIBYTES * UserFileReader.MEBIBYTE;
    }
}
