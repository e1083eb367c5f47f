package patternkeep.view.scene.creatures;

import java.util.Optional;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.physics.Body;
import patternkeep.rules.world.World;

/** Finds the creature that a sentry is watching. */
public final class SentrySightLineTargetLookup {
    /** The longest attack range of any sentry. */
    public static final double REACH_TILES = 13;

    private SentrySightLineTargetLookup() {}

    /** The player, if the sentry's observer is attached and no wall is between them. */
    static Optional<Creature> targetOf(Creature sentry, World world) {
        Optional<Creature> player = world.roster().player();
        if (!sentry.kind().isSentry() || !sentry.alive() || player.isEmpty()) {
            return Optional.empty();
        }
        Body seen = player.get().body();
        boolean watching = player.get().alive()
                && seen.isNear(sentry.x(), sentry.body().middleY(), REACH_TILES)
                && player.get().movementObservers().isAttached(sentry.id())
                && world.terrain().hasLineOfSight(sentry.x(), sentry.shoulderY(), seen.x(), seen.middleY());
        return watching ? player : Optional.empty();
    }
}
