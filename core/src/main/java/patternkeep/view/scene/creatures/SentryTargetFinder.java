package patternkeep.view.scene.creatures;

import java.util.Optional;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.physics.Body;
import patternkeep.rules.physics.Terrain;
import patternkeep.rules.world.World;

/** Finds the creature that a sentry is watching. */
public final class SentryTargetFinder {
    /** The longest attack range of any sentry. */
    public static final double REACH_TILES = 13;

    private SentryTargetFinder() {}

    /** The player, if the sentry's observer is attached and no wall is between them. */
    static Optional<Creature> targetOf(Creature sentry, World world) {
        Optional<Creature> player = world.roster().player();
        boolean awake = sentry.kind().isSentry() && sentry.alive();
        return awake && player.isPresent() && watches(sentry, player.get(), world.terrain())
                ? player
                : Optional.empty();
    }

    private static boolean watches(Creature sentry, Creature player, Terrain terrain) {
        Body eye = sentry.body();
        Body seen = player.body();
        return player.alive()
                && seen.isNear(eye.x(), eye.middleY(), REACH_TILES)
                && player.movementObservers().isAttached(sentry.id())
                && terrain.hasLineOfSight(eye.x(), sentry.shoulderY(), seen.x(), seen.middleY());
    }
}
