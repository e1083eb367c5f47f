package patternkeep.level.tiled.tmx;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import patternkeep.level.files.MapFile;
import patternkeep.level.tiled.CustomProperties;
import patternkeep.level.tiled.GlobalTileIds;
import patternkeep.level.tiled.LayerAppearance;
import patternkeep.level.tiled.MapObject;
import patternkeep.level.tiled.MapObjectShape;
import patternkeep.level.tiled.TileImageRegion;
import patternkeep.level.tiled.Tileset;
import patternkeep.level.tiled.TilesetContents;
import patternkeep.level.tiled.TilesetTile;

/** Reads the objects of object layers. Each template is read once, so a broken one is reported once. */
final class TmxObjectReader {
    private final TmxReadContext context;
    private final TmxTilesetLoader tilesets;
    private final MapFile map;
    private final Map<String, TmxObjectValues> templatesByPath = new HashMap<>();
    private final Map<String, TmxObjectValues> templatesByFileName = new HashMap<>();

    TmxObjectReader(MapFile map, TmxReadContext context, TmxTilesetLoader tilesets) {
        this.context = context;
        this.tilesets = tilesets;
        this.map = map;
    }

    List<MapObject> read(TmxLayerElement layer) {
        List<MapObject> objects = new ArrayList<>();
        for (XmlElement element : layer.element().children("object")) {
            context.limits.objects.add(1, element.position());
            objects.add(readObject(element, layer.appearance()));
        }
        objects.stream()
                .filter(object -> tilesets.isUnknownTile(object.gid()))
                .findFirst()
                .ifPresent(object -> context.reportError(
                        object.position(), "no tileset has the tile id " + GlobalTileIds.withoutFlips(object.gid())));
        return objects;
    }

    private MapObject readObject(XmlElement element, LayerAppearance appearance) {
        TmxObjectValues values = templateOf(element).overriddenBy(element, context);
        Optional<TilesetTile> tile = tilesets.tile(values.gid());
        MapObjectShape.Box box =
                values.shape().bounds(unrotatedBox(values, tile), MapObjectShape.Rotation.of(values.rotation()));
        CustomProperties tileProperties = tile.map(TilesetTile::properties).orElse(CustomProperties.NONE);
        return new MapObject(
                element.position(),
                values.name(),
                values.type().isEmpty() ? tile.map(TilesetTile::type).orElse("") : values.type(),
                element.readPixels("x", 0) + appearance.offsetX() + box.left(),
                element.readPixels("y", 0) + appearance.offsetY() + box.top(),
                box.width(),
                box.height(),
                GlobalTileIds.isEmpty(values.gid()) ? 0 : values.gid(),
                values.visible() && appearance.visible(),
                context.properties.merge(tileProperties, values.properties(), element.position()));
    }

    /** The object's box before it is rotated. Old versions of Tiled did not save the size of a tile object. */
    private static MapObjectShape.Box unrotatedBox(TmxObjectValues values, Optional<TilesetTile> tile) {
        double width = values.width();
        double height = values.height();
        TilesetContents.Anchor anchor = GlobalTileIds.isEmpty(values.gid())
                ? TilesetContents.Anchor.TOP_LEFT
                : TilesetContents.Anchor.BOTTOM_LEFT;
        if (tile.isPresent()) {
            TilesetContents contents = tile.get().tileset().contents();
            Optional<TileImageRegion> image = tile.map(TilesetTile::image);
            width = width != 0 ? width : image.map(TileImageRegion::width).orElse(contents.tileWidth());
            height = height != 0 ? height : image.map(TileImageRegion::height).orElse(contents.tileHeight());
            anchor = contents.anchor();
        }
        return new MapObjectShape.Box(-anchor.x() * width, -anchor.y() * height, width, height);
    }

    /** Blank if the object has no template, or one that cannot be read. */
    private TmxObjectValues templateOf(XmlElement object) {
        return object.nonBlankAttribute("template")
                .map(path -> templatesByPath.computeIfAbsent(path, unused -> loadTemplate(path, object)))
                .orElse(TmxObjectValues.BLANK);
    }

    private TmxObjectValues loadTemplate(String path, XmlElement object) {
        context.limits.templates.add(1, object.position());
        return orBlank(() -> {
            MapFile file = TiledXmlFileLoader.resolve(map, object, path);
            return templatesByFileName.computeIfAbsent(
                    file.name(), unused -> orBlank(() -> readTemplate(file, object)));
        });
    }

    private TmxObjectValues orBlank(Supplier<TmxObjectValues> step) {
        return context.tryOrElse(step, TmxObjectValues.BLANK);
    }

    private TmxObjectValues readTemplate(MapFile file, XmlElement referrer) {
        XmlElement template = context.files.loadReferenced(file, TiledXmlFileLoader.FileType.TEMPLATE, referrer);
        XmlElement object = template.child("object").orElseThrow(() -> template.error("the template has no <object>"));
        TmxObjectValues values = TmxObjectValues.BLANK.overriddenBy(object, context);
        if (GlobalTileIds.isEmpty(values.gid())) {
            return values;
        }
        // The template numbers its tiles in its own way, so convert the id to the map's numbering.
        XmlElement reference = template.child("tileset")
                .orElseThrow(() -> object.error("the object has a tile, but the template has no <tileset>"));
        int id = GlobalTileIds.withoutFlips(values.gid()) - reference.readInt("firstgid", 1, GlobalTileIds.MAX_ID, 1);
        Tileset tileset = tilesets.findForTemplate(reference, file);
        if (!tileset.contents().isReadable()) {
            return values.withGid(GlobalTileIds.withId(values.gid(), tileset.firstGid()));
        }
        if (!tileset.contents().has(id) || id > GlobalTileIds.MAX_ID - tileset.firstGid()) {
            throw object.error(
                    "the template's tileset has no tile with the id " + GlobalTileIds.withoutFlips(values.gid()));
        }
        return values.withGid(GlobalTileIds.withId(values.gid(), tileset.firstGid() + id));
    }
}
