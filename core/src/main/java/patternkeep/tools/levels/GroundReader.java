package patternkeep.tools.levels;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import patternkeep.rules.Named;
import patternkeep.rules.physics.Ground;
import patternkeep.rules.physics.TileGrid;
import patternkeep.tools.text.Printable;
import patternkeep.tools.text.Spelling;
import patternkeep.tools.tiled.Tile;
import patternkeep.tools.tiled.TileLayer;
import patternkeep.tools.tiled.TiledMap;

/** Turns the visible tile layers into ground, and has each picture on them checked. */
final class GroundReader {
    /** Only an infinite map, whose layers are stored sparsely, can get past the Tiled reader with more. */
    private static final long MOST_CELLS = 1 << 24;

    private static final List<String> TYPES =
            Named.ids(new Ground[] {Ground.SOLID, Ground.PLATFORM, Ground.SPIKES, Ground.CRACKED});

    private final TiledMap map;
    private final Faults faults;
    private final ImageCheck images;
    private final TileGrid tiles;
    private final Map<String, Ground> groundByType = new HashMap<>();

    GroundReader(TiledMap map, Faults faults) {
        this.map = map;
        this.faults = faults;
        this.images = new ImageCheck(faults);
        this.tiles = new TileGrid(map.width(), map.height());
    }

    TileGrid read() {
        List<TileLayer> shown = map.layers().stream().filter(TileLayer::visible).toList();
        if ((long) shown.size() * map.width() * map.height() > MOST_CELLS) {
            faults.add(map.place(), "the visible layers span too many cells; the limit is " + MOST_CELLS);
        } else {
            shown.forEach(this::read);
        }
        return tiles;
    }

    private void read(TileLayer layer) {
        Form form = new Form(layer.properties(), faults);
        boolean decor = form.flag("decor");
        // Only the screen uses this one, but a bad value is reported here with all the others.
        form.flag("front");
        form.reportNearMisses();
        boolean gaveGround = lay(layer, decor);
        if (gaveGround && (layer.offsetX() != 0 || layer.offsetY() != 0)) {
            faults.add(
                    layer.place(),
                    "the layer " + Printable.quoted(layer.name())
                            + " has ground and an offset; remove the offset, or set the property decor to true");
        }
    }

    private boolean lay(TileLayer layer, boolean decor) {
        boolean gaveGround = false;
        for (int row = 0; row < map.height(); row++) {
            for (int column = 0; column < map.width(); column++) {
                Optional<Tile> tile = map.tile(layer.gid(column, row));
                tile.map(Tile::picture).ifPresent(images::check);
                Ground ground = decor ? Ground.AIR : tile.map(this::groundOf).orElse(Ground.AIR);
                if (ground != Ground.AIR) {
                    tiles.set(column, map.height() - 1 - row, ground);
                    gaveGround = true;
                }
            }
        }
        return gaveGround;
    }

    private Ground groundOf(Tile tile) {
        return groundByType.computeIfAbsent(tile.type(), type -> {
            if (Words.isNearMiss(type.strip(), TYPES)) {
                faults.add(tile.tileset().place(), "tile " + tile.id() + ": " + Spelling.unknown("type", type, TYPES));
            }
            return Words.find(Ground.values(), type).orElse(Ground.AIR);
        });
    }
}
