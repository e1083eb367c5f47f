package patternkeep.tools.tiled;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads the objects of object layers. */
final class ObjectReader {
    private final Reading reading;
    private final Tilesets tilesets;
    private final Templates templates;

    ObjectReader(MapFile map, Reading reading, Tilesets tilesets) {
        this.reading = reading;
        this.tilesets = tilesets;
        this.templates = new Templates(map, reading, tilesets);
    }

    List<MapObject> read(Layer layer) {
        List<MapObject> objects = new ArrayList<>();
        for (Element element : layer.element().children("object")) {
            reading.budget().objects.spend(1, element.place());
            objects.add(object(element, layer.look()));
        }
        objects.stream()
                .filter(object -> tilesets.lacks(object.gid()))
                .findFirst()
                .ifPresent(object ->
                        reading.problems().add(object.place(), "no tileset has the tile id " + Flips.id(object.gid())));
        return objects;
    }

    private MapObject object(Element element, Look look) {
        Blueprint plan = templates.of(element).overriddenBy(element, reading);
        Optional<Tile> tile = tilesets.tile(plan.gid());
        Outline.Box box = plan.outline().bounds(frame(plan, tile), Outline.Turn.of(plan.rotation()));
        Properties ofTile = tile.map(Tile::properties).orElse(Properties.NONE);
        return new MapObject(
                element.place(),
                plan.name(),
                plan.type().isEmpty() ? tile.map(Tile::type).orElse("") : plan.type(),
                element.pixels("x", 0) + look.offsetX() + box.left(),
                element.pixels("y", 0) + look.offsetY() + box.top(),
                box.width(),
                box.height(),
                Flips.id(plan.gid()) == 0 ? 0 : plan.gid(),
                plan.visible() && look.visible(),
                reading.properties().merge(ofTile, plan.properties(), element.place()));
    }

    /** The object before it is turned. Old versions of Tiled left out the size of a tile object. */
    private static Outline.Box frame(Blueprint plan, Optional<Tile> tile) {
        double width = plan.width();
        double height = plan.height();
        Anchor anchor = Flips.id(plan.gid()) == 0 ? Anchor.TOP_LEFT : Anchor.BOTTOM_LEFT;
        if (tile.isPresent()) {
            TileCatalog catalog = tile.get().tileset().catalog();
            Optional<Picture> picture = tile.map(Tile::picture);
            width = width != 0 ? width : picture.map(Picture::width).orElse(catalog.tileWidth());
            height = height != 0 ? height : picture.map(Picture::height).orElse(catalog.tileHeight());
            anchor = catalog.anchor();
        }
        return new Outline.Box(-anchor.across() * width, -anchor.down() * height, width, height);
    }
}
