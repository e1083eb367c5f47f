package patternkeep.tools.tiled;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import patternkeep.tools.text.Printable;

/** Reads a .tmx file with the tilesets and templates that it refers to. */
public final class TmxReader {
    private static final List<String> ORIENTATIONS = List.of("orthogonal", "isometric", "staggered", "hexagonal");

    private final MapFile file;
    private final Reading reading = Reading.begin();
    private final Tilesets tilesets = new Tilesets(reading);

    private TmxReader(MapFile file) {
        this.file = file;
    }

    /**
     * Reads as much as can be counted, and leaves the lesser faults in {@link TiledMap#problems}.
     *
     * @throws BadInput if the file is not an orthogonal map, its layers or objects are damaged, or it passes a limit
     */
    public static TiledMap read(MapFile file) {
        return new TmxReader(file).map();
    }

    private TiledMap map() {
        Element map = reading.documents().map(file);
        requireOrthogonal(map);
        boolean infinite = map.flag("infinite", false);
        Area declared = declaredArea(map, infinite);
        int tileWidth = map.whole("tilewidth", 1, Limits.TILE_PIXELS);
        int tileHeight = map.whole("tileheight", 1, Limits.TILE_PIXELS);
        map.children("tileset").forEach(tileset -> tilesets.declare(tileset, file));

        List<Layer> layers = Layer.allIn(map, reading);
        // Templates come before cells, so that the two never need their memory at the same time.
        ObjectReader objectReader = new ObjectReader(file, reading, tilesets);
        List<MapObject> objects = new ArrayList<>();
        ofKind("objectgroup", layers).forEach(layer -> objects.addAll(objectReader.read(layer)));
        TileLayerReader tileReader = new TileLayerReader(reading, tilesets, declared, infinite);
        List<TileLayer> tiles = ofKind("layer", layers).map(tileReader::read).toList();
        ofKind("imagelayer", layers).forEach(this::reportImage);

        Area box = infinite && !tileReader.filledArea().isEmpty() ? tileReader.filledArea() : declared;
        Limits.checkSize(map.place(), "the map", box.width(), box.height());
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

    private static void requireOrthogonal(Element map) {
        String orientation = map.word("orientation", ORIENTATIONS, "orthogonal");
        if (!orientation.equals("orthogonal")) {
            throw map.fault(orientation + " maps are not supported; the orientation must be orthogonal");
        }
    }

    /** The size that an infinite map declares matters only if it has no tiles. */
    private static Area declaredArea(Element map, boolean infinite) {
        int least = infinite ? 0 : 1;
        int width = map.whole("width", least, Integer.MAX_VALUE);
        int height = map.whole("height", least, Integer.MAX_VALUE);
        if (!infinite) {
            Limits.checkSize(map.place(), "the map", width, height);
        }
        return new Area(0, 0, width, height);
    }

    private static Stream<Layer> ofKind(String kind, List<Layer> layers) {
        return layers.stream().filter(layer -> layer.element().is(kind));
    }

    private void reportImage(Layer layer) {
        boolean hasImage = layer.element().children("image").stream()
                .anyMatch(image -> image.filled("source").isPresent()
                        || image.child("data").isPresent());
        if (hasImage) {
            String reason = "image layers are not supported; remove the layer " + Printable.quoted(layer.name());
            reading.problems().add(layer.element().place(), reason);
        }
    }
}
