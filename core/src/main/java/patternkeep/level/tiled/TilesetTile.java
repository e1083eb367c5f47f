package patternkeep.level.tiled;

import org.jspecify.annotations.Nullable;

/**
 * One tile of a tileset.
 *
 * @param type empty if it has none
 * @param image null if the tile has no image, or if the tileset states neither its columns nor its image's width
 */
public record TilesetTile(
        String type, CustomProperties properties, @Nullable TileImageRegion image) {
    public static final TilesetTile PLAIN = new TilesetTile("", CustomProperties.NONE, null);
}
