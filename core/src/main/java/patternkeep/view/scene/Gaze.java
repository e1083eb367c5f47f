package patternkeep.view.scene;

import java.util.Optional;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.physics.Body;
import patternkeep.rules.world.World;

/** Finds out whom a sentry is watching. */
final class Gaze {
    /** As far as the keenest sentry attacks. */
    static final double REACH_TILES = 13;

    private Gaze() {}

    /** The player, while the sentry's observer is attached and nothing stands between the two. */
    static Optional<Creature> preyOf(Creature sentry, World world) {
        if (!sentry.kind().isSentry() || !sentry.alive()) {
            return Optional.empty();
        }
        Body eye = sentry.body();
        return world.roster()
                .player()
                .filter(player -> player.alive() && player.body().isNear(eye.x(), eye.middleY(), REACH_TILES))
                .filter(player -> player.watchers().hauntings().containsKey(sentry.id()))
                .filter(player -> world.terrain()
                        .clearBetween(
                                eye.x(),
                                sentry.shoulderY(),
                                player.body().x(),
                                player.body().middleY()));
    }
}
