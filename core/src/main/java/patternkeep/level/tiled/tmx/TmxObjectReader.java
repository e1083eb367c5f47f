package patternkeep.level.tiled.tmx;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import patternkeep.level.files.MapFile;
import patternkeep.level.tiled.CustomProperties;
import patternkeep.level.tiled.GlobalTileIds;
import patternkeep.level.tiled.LayerAppearance;
import patternkeep.level.tiled.MapObject;
import patternkeep.level.tiled.MapObjectShape;
import patternkeep.level.tiled.TileAnchor;
import patternkeep.level.tiled.TileImageRegion;
import patternkeep.level.tiled.TilesetContents;
import patternkeep.level.tiled.TilesetTile;
import patternkeep.level.tiled.XmlElement;

/** Reads the objects of object layers, with their templates. */
final class TmxObjectReader {
    private final TmxReadContext reading;
    private final TmxTilesetLoader tilesets;
    private final TmxTemplateLoader templates;

    TmxObjectReader(MapFile map, TmxReadContext reading, TmxTilesetLoader tilesets) {
        this.reading = reading;
        this.tilesets = tilesets;
        this.templates = new TmxTemplateLoader(map, reading, tilesets);
    }

    List<MapObject> read(TmxLayerElement layer) {
        List<MapObject> objects = new ArrayList<>();
        for (XmlElement element : layer.element().children("object")) {
            reading.budget().objects.add(1, element.place());
            objects.add(object(element, layer.appearance()));
        }
        objects.stream()
                .filter(object -> tilesets.lacks(object.gid()))
                .findFirst()
                .ifPresent(object -> reading.problems()
                        .add(object.place(), "no tileset has the tile id " + GlobalTileIds.withoutFlips(object.gid())));
        return objects;
    }

    private MapObject object(XmlElement element, LayerAppearance look) {
        ObjectTemplate plan = templates.of(element).overriddenBy(element, reading);
        Optional<TilesetTile> tile = tilesets.tile(plan.gid());
        MapObjectShape.Box box = plan.shape().bounds(frame(plan, tile), MapObjectShape.Rotation.of(plan.rotation()));
        CustomProperties ofTile = tile.map(TilesetTile::properties).orElse(CustomProperties.NONE);
        return new MapObject(
                element.place(),
                plan.name(),
                plan.type().isEmpty() ? tile.map(TilesetTile::type).orElse("") : plan.type(),
                element.readPixels("x", 0) + look.offsetX() + box.left(),
                element.readPixels("y", 0) + look.offsetY() + box.top(),
                box.width(),
                box.height(),
                GlobalTileIds.withoutFlips(plan.gid()) == 0 ? 0 : plan.gid(),
                plan.visible() && look.visible(),
                reading.properties().merge(ofTile, plan.properties(), element.place()));
    }

    /** The object's box before it is rotated. Old versions of Tiled did not save the size of a tile object. */
    private static MapObjectShape.Box frame(ObjectTemplate plan, Optional<TilesetTile> tile) {
        double width = plan.width();
        double height = plan.height();
        TileAnchor anchor = GlobalTileIds.withoutFlips(plan.gid()) == 0 ? TileAnchor.TOP_LEFT : TileAnchor.BOTTOM_LEFT;
        if (tile.isPresent()) {
            TilesetContents catalog = tile.get().tileset().contents();
            Optional<TileImageRegion> picture = tile.map(TilesetTile::image);
            width = width != 0 ? width : picture.map(TileImageRegion::width).orElse(catalog.tileWidth());
            height = height != 0 ? height : picture.map(TileImageRegion::height).orElse(catalog.tileHeight());
            anchor = catalog.anchor();
        }
        return new MapObjectShape.Box(-anchor.across() * width, -anchor.down() * height, width, height);
    }
}
