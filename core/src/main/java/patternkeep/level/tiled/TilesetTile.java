package patternkeep.level.tiled;

import org.jspecify.annotations.Nullable;

/**
 * One tile of a tileset.
 *
 * @param id counts from 0 within the tileset
 * @param type empty if it has none
 * @param image null if the tile has no image, or if the tileset states neither its columns nor its image's width
 */
public record TilesetTile(
        Tileset tileset,
        int id,
        String type,
        CustomProperties properties,
        @Nullable TileImageRegion image) {}
