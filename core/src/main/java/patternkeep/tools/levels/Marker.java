package patternkeep.tools.levels;

import patternkeep.rules.Named;
import patternkeep.rules.physics.Zone;
import patternkeep.tools.text.Place;
import patternkeep.tools.tiled.MapObject;
import patternkeep.tools.tiled.TiledMap;

/** An object of a known type. Its box is in tiles, and y points up. */
record Marker(Named type, Place place, Form form, Zone box) {
    /** Zones are tested with the feet and exclude their edges, so one that rests on a floor must reach into it. */
    private static final double SINK_TILES = 0.1;

    static Marker of(Named type, MapObject object, TiledMap map, Faults faults) {
        Zone box = new Zone(
                object.left() / map.tileWidth(),
                map.height() - (object.top() + object.height()) / map.tileHeight(),
                (object.left() + object.width()) / map.tileWidth(),
                map.height() - object.top() / map.tileHeight());
        return new Marker(type, object.place(), new Form(object.properties(), faults), box);
    }

    double middleX() {
        return (box.left() + box.right()) / 2;
    }

    double middleY() {
        return (box.bottom() + box.top()) / 2;
    }

    Zone zone(Faults faults) {
        if (box.left() >= box.right() || box.bottom() >= box.top()) {
            faults.add(place, "the " + type.id() + " must be a rectangle with a width and a height");
        }
        return new Zone(box.left(), box.bottom() - SINK_TILES, box.right(), box.top());
    }
}
