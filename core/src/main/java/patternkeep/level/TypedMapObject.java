package patternkeep.level;

import patternkeep.io.FilePosition;
import patternkeep.level.tiled.MapObject;
import patternkeep.level.tiled.TiledMap;
import patternkeep.rules.HasTextId;
import patternkeep.rules.physics.Zone;

/** A map object whose type the game knows. Its box is in tiles, and y points up. */
record TypedMapObject(
        HasTextId type, FilePosition position, PropertyValueParser properties, Zone box, MapErrorList errors) {
    /** A zone contains a creature if its feet are strictly inside, so the zone must reach a little into the floor. */
    private static final double SINK_TILES = 0.1;

    static TypedMapObject of(HasTextId type, MapObject object, TiledMap map, MapErrorList errors) {
        Zone box = new Zone(
                object.left() / map.tileWidth(),
                map.height() - (object.top() + object.height()) / map.tileHeight(),
                (object.left() + object.width()) / map.tileWidth(),
                map.height() - object.top() / map.tileHeight());
        return new TypedMapObject(
                type, object.position(), new PropertyValueParser(object.properties(), errors), box, errors);
    }

    void reportError(String reason) {
        errors.add(position, reason);
    }

    double middleX() {
        return (box.left() + box.right()) / 2;
    }

    double middleY() {
        return (box.bottom() + box.top()) / 2;
    }

    Zone zone() {
        if (box.left() >= box.right() || box.bottom() >= box.top()) {
            reportError("the " + type.id() + " must be a rectangle with a width and a height");
        }
        return new Zone(box.left(), box.bottom() - SINK_TILES, box.right(), box.top());
    }
}
