package patternkeep.level.tiled.tmx;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import patternkeep.io.BadInputException;
import patternkeep.io.PrintableText;
import patternkeep.level.files.MapFile;
import patternkeep.level.tiled.CellRectangle;
import patternkeep.level.tiled.MapLimits;
import patternkeep.level.tiled.MapObject;
import patternkeep.level.tiled.TileLayer;
import patternkeep.level.tiled.TiledMap;

/** Reads a .tmx file with the tilesets and templates that it refers to. */
public final class TmxMapReader {
    private static final List<String> ORIENTATIONS = List.of("orthogonal", "isometric", "staggered", "hexagonal");

    private TmxMapReader() {}

    /**
     * Reads as much as it can. Errors that do not stop the reading are listed in {@link TiledMap#errors}.
     *
     * @throws BadInputException if the file is not an orthogonal map, is damaged, or exceeds a limit
     */
    public static TiledMap read(MapFile file) {
        TmxReadContext context = new TmxReadContext();
        XmlElement map = context.files.loadMap(file);
        requireOrthogonal(map);
        boolean infinite = map.readBoolean("infinite", false);
        CellRectangle declared = declaredArea(map, infinite);
        int tileWidth = map.readInt("tilewidth", 1, MapLimits.TILE_PIXELS);
        int tileHeight = map.readInt("tileheight", 1, MapLimits.TILE_PIXELS);
        TmxTilesetLoader tilesets = new TmxTilesetLoader(context);
        map.children("tileset").forEach(tileset -> tilesets.declare(tileset, file));

        List<TmxLayerElement> layers = TmxLayerElement.readAll(map, context);
        // Objects are read before tiles, so that templates and cells never need their memory at the same time.
        TmxObjectReader objectReader = new TmxObjectReader(file, context, tilesets);
        List<MapObject> objects = new ArrayList<>();
        withTag("objectgroup", layers).forEach(layer -> objects.addAll(objectReader.read(layer)));
        TmxTileLayerReader tileReader = new TmxTileLayerReader(context, declared, infinite);
        List<TileLayer> tiles = withTag("layer", layers).map(tileReader::read).toList();
        withTag("imagelayer", layers).forEach(layer -> reportImageLayer(layer, context));

        CellRectangle box = infinite && !tileReader.filledArea().isEmpty() ? tileReader.filledArea() : declared;
        MapLimits.checkSize(map.position(), "the map", box.width(), box.height());
        double right = (double) -box.left() * tileWidth;
        double down = (double) -box.top() * tileHeight;
        return new TiledMap(
                map.position(),
                box.width(),
                box.height(),
                tileWidth,
                tileHeight,
                context.readProperties(map),
                tiles.stream()
                        .map(layer -> layer.shifted(-box.left(), -box.top()))
                        .toList(),
                objects.stream().map(object -> object.shifted(right, down)).toList(),
                context.tilesets,
                List.copyOf(context.errors));
    }

    private static void requireOrthogonal(XmlElement map) {
        String orientation = map.readKeyword("orientation", ORIENTATIONS, "orthogonal");
        if (!orientation.equals("orthogonal")) {
            throw map.error(orientation + " maps are not supported; the orientation must be orthogonal");
        }
    }

    /** An infinite map's declared size is used only if the map has no tiles. */
    private static CellRectangle declaredArea(XmlElement map, boolean infinite) {
        int min = infinite ? 0 : 1;
        int width = map.readInt("width", min, Integer.MAX_VALUE);
        int height = map.readInt("height", min, Integer.MAX_VALUE);
        if (!infinite) {
            MapLimits.checkSize(map.position(), "the map", width, height);
        }
        return new CellRectangle(0, 0, width, height);
    }

    private static Stream<TmxLayerElement> withTag(String tag, List<TmxLayerElement> layers) {
        return layers.stream().filter(layer -> layer.element().is(tag));
    }

    private static void reportImageLayer(TmxLayerElement layer, TmxReadContext context) {
        boolean hasImage = layer.element().children("image").stream()
                .anyMatch(image -> image.has("source") || image.child("data").isPresent());
        if (hasImage) {
            String reason = "image layers are not supported; remove the layer " + PrintableText.quote(layer.name());
            context.reportError(layer.element().position(), reason);
        }
    }
}
