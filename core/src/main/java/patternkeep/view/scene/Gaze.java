package patternkeep.view.scene;

import java.util.Optional;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.physics.Body;
import patternkeep.rules.physics.Terrain;
import patternkeep.rules.world.World;

/** Finds out whom a sentry is watching. */
final class Gaze {
    /** As far as the keenest sentry attacks. */
    static final double REACH_TILES = 13;

    private Gaze() {}

    /** The player, while the sentry's observer is attached and nothing stands between the two. */
    static Optional<Creature> preyOf(Creature sentry, World world) {
        Optional<Creature> player = world.roster().player();
        boolean watching = sentry.kind().isSentry()
                && sentry.alive()
                && player.isPresent()
                && watches(sentry, player.get(), world.terrain());
        return watching ? player : Optional.empty();
    }

    private static boolean watches(Creature sentry, Creature player, Terrain terrain) {
        Body eye = sentry.body();
        Body seen = player.body();
        return player.alive()
                && seen.isNear(eye.x(), eye.middleY(), REACH_TILES)
                && player.watchers().isAttached(sentry.id())
                && terrain.clearBetween(eye.x(), sentry.shoulderY(), seen.x(), seen.middleY());
    }
}
