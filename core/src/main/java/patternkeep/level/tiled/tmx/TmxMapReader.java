package patternkeep.level.tiled.tmx;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import patternkeep.io.PrintableText;
import patternkeep.level.files.MapFile;
import patternkeep.level.files.MapLimits;
import patternkeep.level.tiled.CellRectangle;
import patternkeep.level.tiled.MapObject;
import patternkeep.level.tiled.TileLayer;
import patternkeep.level.tiled.TiledMap;
import patternkeep.level.tiled.XmlElement;

/** Reads a .tmx file with the tilesets and templates that it refers to. */
public final class TmxMapReader {
    private static final List<String> ORIENTATIONS = List.of("orthogonal", "isometric", "staggered", "hexagonal");

    private final MapFile file;
    private final TmxReadContext reading = TmxReadContext.begin();
    private final TmxTilesetLoader tilesets = new TmxTilesetLoader(reading);

    private TmxMapReader(MapFile file) {
        this.file = file;
    }

    /**
     * Reads as much as it can. Errors that do not stop the reading are listed in {@link TiledMap#errors}.
     *
     * @throws BadInputException if the file is not an orthogonal map, is damaged, or exceeds a limit
     */
    public static TiledMap read(MapFile file) {
        return new TmxMapReader(file).map();
    }

    private TiledMap map() {
        XmlElement map = reading.documents().loadMap(file);
        requireOrthogonal(map);
        boolean infinite = map.readBoolean("infinite", false);
        CellRectangle declared = declaredArea(map, infinite);
        int tileWidth = map.readInt("tilewidth", 1, MapLimits.TILE_PIXELS);
        int tileHeight = map.readInt("tileheight", 1, MapLimits.TILE_PIXELS);
        map.children("tileset").forEach(tileset -> tilesets.declare(tileset, file));

        List<TmxLayerElement> layers = TmxLayerElement.allIn(map, reading);
        // Objects are read before tiles, so that templates and cells never need their memory at the same time.
        TmxObjectReader objectReader = new TmxObjectReader(file, reading, tilesets);
        List<MapObject> objects = new ArrayList<>();
        ofKind("objectgroup", layers).forEach(layer -> objects.addAll(objectReader.read(layer)));
        TmxTileLayerReader tileReader = new TmxTileLayerReader(reading, tilesets, declared, infinite);
        List<TileLayer> tiles = ofKind("layer", layers).map(tileReader::read).toList();
        ofKind("imagelayer", layers).forEach(this::reportImage);

        CellRectangle box = infinite && !tileReader.filledArea().isEmpty() ? tileReader.filledArea() : declared;
        MapLimits.checkSize(map.place(), "the map", box.width(), box.height());
        double right = (double) -box.left() * tileWidth;
        double down = (double) -box.top() * tileHeight;
        return new TiledMap(
                map.place(),
                box.width(),
                box.height(),
                tileWidth,
                tileHeight,
                reading.properties().of(map),
                tiles.stream()
                        .map(layer -> layer.shifted(-box.left(), -box.top()))
                        .toList(),
                objects.stream().map(object -> object.shifted(right, down)).toList(),
                tilesets.all(),
                reading.problems().all());
    }

    private static void requireOrthogonal(XmlElement map) {
        String orientation = map.readKeyword("orientation", ORIENTATIONS, "orthogonal");
        if (!orientation.equals("orthogonal")) {
            throw map.error(orientation + " maps are not supported; the orientation must be orthogonal");
        }
    }

    /** The size that an infinite map declares matters only if it has no tiles. */
    private static CellRectangle declaredArea(XmlElement map, boolean infinite) {
        int least = infinite ? 0 : 1;
        int width = map.readInt("width", least, Integer.MAX_VALUE);
        int height = map.readInt("height", least, Integer.MAX_VALUE);
        if (!infinite) {
            MapLimits.checkSize(map.place(), "the map", width, height);
        }
        return new CellRectangle(0, 0, width, height);
    }

    private static Stream<TmxLayerElement> ofKind(String kind, List<TmxLayerElement> layers) {
        return layers.stream().filter(layer -> layer.element().is(kind));
    }

    private void reportImage(TmxLayerElement layer) {
        boolean hasImage = layer.element().children("image").stream()
                .anyMatch(image -> image.nonBlankAttribute("source").isPresent()
                        || image.child("data").isPresent());
        if (hasImage) {
            String reason = "image layers are not supported; remove the layer " + PrintableText.quote(layer.name());
            reading.problems().add(layer.element().place(), reason);
        }
    }
}
