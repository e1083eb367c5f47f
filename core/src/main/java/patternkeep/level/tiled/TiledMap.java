package patternkeep.level.tiled;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;

/**
 * An orthogonal map. An infinite one is cut to the box around its filled cells, and moved so that the box starts at
 * 0,0.
 *
 * @param layers in drawing order, without their groups
 * @param tilesets by rising first id
 * @param errors faults that did not stop the counting of size, tiles and objects
 */
public record TiledMap(
        FilePosition place,
        int width,
        int height,
        int tileWidth,
        int tileHeight,
        CustomProperties properties,
        List<TileLayer> layers,
        List<MapObject> objects,
        List<Tileset> tilesets,
        List<BadInputException> errors) {
    public TiledMap {
        layers = List.copyOf(layers);
        objects = List.copyOf(objects);
        tilesets = tilesets.stream()
                .sorted(Comparator.comparingInt(Tileset::firstGid))
                .toList();
        errors = List.copyOf(errors);
    }

    /** Over all tile layers, hidden ones too. */
    public int filledCells() {
        return layers.stream().mapToInt(layer -> layer.grid().filledCells()).sum();
    }

    /** The tile with this global id, however it is flipped. */
    public Optional<TilesetTile> tile(int gid) {
        return Tileset.findTile(gid, tilesets);
    }
}
