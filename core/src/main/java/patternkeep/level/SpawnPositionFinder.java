package patternkeep.level;

import java.util.function.BooleanSupplier;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.physics.Body;
import patternkeep.rules.physics.CollisionResolver;
import patternkeep.rules.physics.TileGrid;

/** Finds where creatures and items stand, and reports those that have no room there. */
final class SpawnPositionFinder {
    /** An object that is placed without snapping to the grid is often a few pixels inside the floor. */
    private static final double MAX_SINK_TILES = 0.25;

    /** The height of an item's middle, where the player picks it up. */
    private static final double ITEM_MIDDLE_TILES = 0.5;

    private final TileGrid tiles;
    private final MapErrorList errors;

    SpawnPositionFinder(TileGrid tiles, MapErrorList errors) {
        this.tiles = tiles;
        this.errors = errors;
    }

    Body creatureBody(TypedMapObject object, CreatureKind kind) {
        Body body = kind.bodyAt(object.middleX(), feetY(object));
        checkPosition(object, () -> new CollisionResolver(tiles).hasRoom(body, kind.height()));
        return body;
    }

    double itemY(TypedMapObject object) {
        double y = feetY(object);
        checkPosition(
                object,
                () -> !tiles.atPoint(object.middleX(), y + ITEM_MIDDLE_TILES).isSolid());
        return y;
    }

    private double feetY(TypedMapObject object) {
        double y = object.box().bottom();
        double surface = Math.ceil(y);
        boolean sunk = surface - y <= MAX_SINK_TILES
                && tiles.atPoint(object.middleX(), y).canBeStoodOn();
        return sunk ? surface : y;
    }

    private void checkPosition(TypedMapObject object, BooleanSupplier hasRoom) {
        double x = object.middleX();
        double y = object.box().bottom();
        if (x < 0 || x >= tiles.width() || y < 0 || y > tiles.height()) {
            errors.add(object.position(), "the " + object.type().id() + " is outside the map");
        } else if (!hasRoom.getAsBoolean()) {
            errors.add(object.position(), "the " + object.type().id() + " is inside a wall");
        }
    }
}
