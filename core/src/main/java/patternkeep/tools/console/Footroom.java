package patternkeep.tools.console;

import java.util.Optional;
import java.util.stream.IntStream;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.physics.Body;
import patternkeep.rules.physics.Collisions;
import patternkeep.rules.physics.TileGrid;
import patternkeep.rules.world.World;
import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Place;

/** Keeps statements from putting a creature where a level cannot show it. The arena has no such places. */
final class Footroom {
    private static final int TILES_AHEAD = 3;

    private Footroom() {}

    static void require(World world, Body body, Place place) {
        if (!(world.terrain() instanceof TileGrid level)) {
            return;
        }
        if (body.x() < 0 || body.x() > level.width() || body.y() < 0 || body.y() > level.height()) {
            throw new BadInput(
                    place, "that is outside the level: x runs to " + level.width() + " and y to " + level.height());
        }
        if (!fits(world, body)) {
            throw new BadInput(place, "that is inside a wall");
        }
    }

    /** Where a creature appears unless it is told: before the player in a level, and at 0, 0 in the arena. */
    static Body usualPlace(World world, Kind kind) {
        Optional<Creature> player = world.roster().player();
        if (player.isEmpty() || !(world.terrain() instanceof TileGrid)) {
            return kind.bodyAt(0, 0);
        }
        Body beside = player.get().body();
        int facing = player.get().fighter().legs().facing();
        return IntStream.iterate(TILES_AHEAD, tiles -> tiles >= -TILES_AHEAD, tiles -> tiles - 1)
                .mapToObj(tiles -> kind.bodyAt(beside.x() + facing * tiles, beside.y()))
                .filter(body -> fits(world, body))
                .findFirst()
                .orElse(beside);
    }

    private static boolean fits(World world, Body body) {
        return new Collisions(world.terrain()).hasRoom(body, body.height());
    }
}
