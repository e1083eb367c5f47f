package patternkeep.tools.levels;

import java.util.function.BooleanSupplier;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.physics.Body;
import patternkeep.rules.physics.Collisions;
import patternkeep.rules.physics.TileGrid;

/** Finds where creatures and items stand, and reports those that have no room there. */
final class Footing {
    /** An object that is placed without snapping often sinks a few pixels into its floor. */
    private static final double FORGIVEN_TILES = 0.25;

    /** An item is picked up by its middle, which is this far above its foot. */
    private static final double ITEM_MIDDLE_TILES = 0.5;

    private final TileGrid tiles;
    private final Faults faults;

    Footing(TileGrid tiles, Faults faults) {
        this.tiles = tiles;
        this.faults = faults;
    }

    Body ofCreature(Marker marker, Kind kind) {
        Body body = kind.bodyAt(marker.middleX(), feetY(marker));
        check(marker, () -> new Collisions(tiles).hasRoom(body, kind.height()));
        return body;
    }

    double ofItem(Marker marker) {
        double y = feetY(marker);
        check(
                marker,
                () -> !tiles.under(marker.middleX(), y + ITEM_MIDDLE_TILES).blocks());
        return y;
    }

    private double feetY(Marker marker) {
        double y = marker.box().bottom();
        double surface = Math.ceil(y);
        boolean sunk = surface - y <= FORGIVEN_TILES
                && tiles.under(marker.middleX(), y).carries();
        return sunk ? surface : y;
    }

    private void check(Marker marker, BooleanSupplier hasRoom) {
        double x = marker.middleX();
        double y = marker.box().bottom();
        if (x < 0 || x >= tiles.width() || y < 0 || y > tiles.height()) {
            faults.add(marker.place(), "the " + marker.type().id() + " is outside the map");
        } else if (!hasRoom.getAsBoolean()) {
            faults.add(marker.place(), "the " + marker.type().id() + " is inside a wall");
        }
    }
}
