package patternkeep.level.tiled.tmx;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import patternkeep.level.files.MapFile;
import patternkeep.level.tiled.CustomProperties;
import patternkeep.level.tiled.GlobalTileIds;
import patternkeep.level.tiled.MapObject;
import patternkeep.level.tiled.TileImageRegion;
import patternkeep.level.tiled.Tileset;
import patternkeep.level.tiled.TilesetTable;
import patternkeep.level.tiled.TilesetTile;

/** Reads the objects of object layers. Each template is read once, so a broken one is reported once. */
final class TmxObjectReader {
    private static final Values BLANK =
            new Values("", "", 0, 0, 0, 0, true, TmxObjectShape.RECTANGLE, CustomProperties.NONE);

    private final MapFile map;
    private final TmxReadContext context;
    private final TmxTilesetLoader tilesets;
    private final Map<String, Values> templatesByPath = new HashMap<>();
    private final Map<String, Values> templatesByFileName = new HashMap<>();

    /** The values of an {@code <object>} element that a template can supply: all but the position. */
    private record Values(
            String name,
            String type,
            double width,
            double height,
            double rotation,
            int gid,
            boolean visible,
            TmxObjectShape shape,
            CustomProperties properties) {
        Values withTileId(int id) {
            int newGid = GlobalTileIds.withId(gid, id);
            return new Values(name, type, width, height, rotation, newGid, visible, shape, properties);
        }
    }

    TmxObjectReader(MapFile map, TmxReadContext context, TmxTilesetLoader tilesets) {
        this.map = map;
        this.context = context;
        this.tilesets = tilesets;
    }

    List<MapObject> read(TmxLayerElement layer) {
        List<MapObject> objects = layer.element().children("object").stream()
                .map(element -> readObject(element, layer))
                .toList();
        for (MapObject object : objects) {
            if (context.tilesets.isUnknownTile(object.gid())) {
                int id = GlobalTileIds.withoutFlips(object.gid());
                context.reportError(object.position(), "no tileset has the tile id " + id);
                break;
            }
        }
        return objects;
    }

    private MapObject readObject(XmlElement element, TmxLayerElement layer) {
        context.limits.objects.add(1, element.position());
        Values values = readValues(element, templateOf(element));
        TilesetTile tile = context.tilesets.tile(values.gid).orElse(TilesetTile.PLAIN);
        TmxObjectShape.Box box = values.shape.bounds(frameOf(values), values.rotation);
        return new MapObject(
                element.position(),
                values.name,
                values.type.isEmpty() ? tile.type() : values.type,
                element.readPixels("x", 0) + layer.offsetX() + box.left(),
                element.readPixels("y", 0) + layer.offsetY() + box.top(),
                box.width(),
                box.height(),
                GlobalTileIds.isEmpty(values.gid) ? 0 : values.gid,
                values.visible && layer.visible(),
                context.mergeProperties(tile.properties(), values.properties, element));
    }

    private Values readValues(XmlElement object, Values template) {
        context.limits.points.add(template.shape.corners().size(), object.position());
        return new Values(
                object.attribute("name").orElse(template.name),
                object.readType(template.type),
                object.readPixels("width", template.width),
                object.readPixels("height", template.height),
                object.readPixels("rotation", template.rotation),
                object.readGid(template.gid),
                object.readBoolean("visible", template.visible),
                template.shape.overriddenBy(object, context.limits),
                context.mergeProperties(template.properties, context.readProperties(object), object));
    }

    /** The object's box before it is rotated. Old versions of Tiled did not save the size of a tile object. */
    private TmxObjectShape.Box frameOf(Values values) {
        double width = values.width;
        double height = values.height;
        Tileset.Anchor anchor =
                GlobalTileIds.isEmpty(values.gid) ? Tileset.Anchor.TOP_LEFT : Tileset.Anchor.BOTTOM_LEFT;
        Optional<TilesetTile> tile = context.tilesets.tile(values.gid);
        if (tile.isPresent()) {
            Tileset tileset = context.tilesets.ownerOf(values.gid).orElseThrow().tileset();
            Optional<TileImageRegion> image = tile.map(TilesetTile::image);
            width = width != 0 ? width : image.map(TileImageRegion::width).orElse(tileset.tileWidth());
            height = height != 0 ? height : image.map(TileImageRegion::height).orElse(tileset.tileHeight());
            anchor = tileset.anchor();
        }
        return new TmxObjectShape.Box(-anchor.x() * width, -anchor.y() * height, width, height);
    }

    /** Blank if the object has no template, or one that cannot be read. */
    private Values templateOf(XmlElement object) {
        String path = object.readText("template", "");
        return path.isEmpty()
                ? BLANK
                : templatesByPath.computeIfAbsent(path, unused -> context.tryOrElse(() -> loadTemplate(object), BLANK));
    }

    private Values loadTemplate(XmlElement object) {
        context.limits.templates.add(1, object.position());
        MapFile file = object.readFile("template", map);
        return templatesByFileName.computeIfAbsent(
                file.name(), unused -> context.tryOrElse(() -> readTemplate(file, object), BLANK));
    }

    private Values readTemplate(MapFile file, XmlElement referrer) {
        XmlElement template = context.files.loadReferenced(file, "template", referrer);
        XmlElement object = template.child("object").orElseThrow(() -> template.error("the template has no <object>"));
        Values values = readValues(object, BLANK);
        int idInTemplate = GlobalTileIds.withoutFlips(values.gid);
        if (idInTemplate == 0) {
            return values;
        }
        // The template numbers its tiles in its own way, so convert the id to the map's numbering.
        XmlElement reference = template.child("tileset")
                .orElseThrow(() -> object.error("the object has a tile, but the template has no <tileset>"));
        int id = idInTemplate - reference.readInt("firstgid", 1, GlobalTileIds.MAX_ID, 1);
        TilesetTable.Entry entry = tilesets.findForTemplate(reference, file);
        if (!entry.tileset().isReadable()) {
            return values.withTileId(entry.firstGid());
        }
        if (!entry.tileset().has(id) || id > GlobalTileIds.MAX_ID - entry.firstGid()) {
            throw object.error("the template's tileset has no tile with the id " + idInTemplate);
        }
        return values.withTileId(entry.firstGid() + id);
    }
}
