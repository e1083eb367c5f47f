package patternkeep.level.tiled;

import java.util.List;
import java.util.Optional;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;

/**
 * An orthogonal Tiled map. An infinite map is cropped to its filled cells and moved to start at 0,0.
 *
 * @param layers the tile layers in drawing order, without their groups
 * @param errors those that did not stop the reading, such as a missing tileset
 */
public record TiledMap(
        FilePosition position,
        int width,
        int height,
        int tileWidth,
        int tileHeight,
        CustomProperties properties,
        List<TileLayer> layers,
        List<MapObject> objects,
        TilesetTable tilesets,
        List<BadInputException> errors) {

    /** Counts over all tile layers, including hidden ones. */
    public int filledCells() {
        return layers.stream().mapToInt(layer -> layer.grid().filledCells()).sum();
    }

    /** The tile with this global id, however it is flipped. */
    public Optional<TilesetTile> tile(int gid) {
        return tilesets.tile(gid);
    }
}
