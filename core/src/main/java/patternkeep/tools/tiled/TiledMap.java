package patternkeep.tools.tiled;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Place;

/**
 * An orthogonal map. An infinite one is cut to the box around its filled cells, and moved so that the box starts at
 * 0,0.
 *
 * @param layers in drawing order, without their groups
 * @param tilesets by rising first id
 * @param problems faults that did not stop the counting of size, tiles and objects
 */
public record TiledMap(
        Place place,
        int width,
        int height,
        int tileWidth,
        int tileHeight,
        Properties properties,
        List<TileLayer> layers,
        List<MapObject> objects,
        List<Tileset> tilesets,
        List<BadInput> problems) {
    public TiledMap {
        layers = List.copyOf(layers);
        objects = List.copyOf(objects);
        tilesets = tilesets.stream()
                .sorted(Comparator.comparingInt(Tileset::firstGid))
                .toList();
        problems = List.copyOf(problems);
    }

    /** Over all tile layers, hidden ones too. */
    public int filledCells() {
        return layers.stream().mapToInt(layer -> layer.grid().filledCells()).sum();
    }

    /** The tile with this global id, however it is flipped. */
    public Optional<Tile> tile(int gid) {
        return Tileset.tileAmong(gid, tilesets);
    }
}
