package patternkeep.script.statements.creatures;

import java.util.Optional;
import java.util.stream.IntStream;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.physics.Body;
import patternkeep.rules.physics.CollisionResolver;
import patternkeep.rules.physics.TileGrid;
import patternkeep.rules.world.World;

/** Keeps creatures inside the level and out of walls. A script's world has no walls or edges. */
final class ConsolePlacementChecker {
    private static final int TILES_AHEAD = 3;

    private ConsolePlacementChecker() {}

    static void requireFreeSpace(World world, Body body, FilePosition position) {
        if (!(world.terrain() instanceof TileGrid level)) {
            return;
        }
        if (body.x() < 0 || body.x() > level.width() || body.y() < 0 || body.y() > level.height()) {
            throw new BadInputException(
                    position, "that is outside the level: x runs to " + level.width() + " and y to " + level.height());
        }
        if (!fits(world, body)) {
            throw new BadInputException(position, "that is inside a wall");
        }
    }

    /** In front of the player in a level, and at 0, 0 in a script's world. */
    static Body defaultSpawnPosition(World world, CreatureKind kind) {
        Optional<Creature> player = world.roster().player();
        if (player.isEmpty() || !(world.terrain() instanceof TileGrid)) {
            return kind.bodyAt(0, 0);
        }
        Body playerBody = player.get().body();
        int facing = player.get().fighter().locomotion().facing();
        return IntStream.iterate(TILES_AHEAD, tiles -> tiles >= -TILES_AHEAD, tiles -> tiles - 1)
                .mapToObj(tiles -> kind.bodyAt(playerBody.x() + facing * tiles, playerBody.y()))
                .filter(body -> fits(world, body))
                .findFirst()
                .orElse(playerBody);
    }

    private static boolean fits(World world, Body body) {
        return new CollisionResolver(world.terrain()).hasRoom(body, body.height());
    }
}
