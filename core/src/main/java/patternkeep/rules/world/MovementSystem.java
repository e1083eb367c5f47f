package patternkeep.rules.world;

import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureSystem;
import patternkeep.rules.creatures.Figure;
import patternkeep.rules.creatures.Gait;
import patternkeep.rules.physics.Body;

/** Lets each stance move its body, and tells the observers of those that moved. */
final class MovementSystem extends CreatureSystem {
    /** The dead stop falling once they are out of sight. */
    private static final double ABYSS = -16;

    MovementSystem() {
        super(Figure.class);
    }

    @Override
    protected void tick(Creature creature) {
        Body body = creature.body();
        double x = body.x();
        double y = body.y();
        Gait gait = creature.kind().gait();
        if (gait == Gait.FLIES && creature.alive()) {
            creature.fighter().glide();
        } else if (gait != Gait.FIXED && (creature.alive() || y > ABYSS)) {
            creature.fighter().tick();
        }
        if (body.x() != x || body.y() != y) {
            creature.watchers().announceMove();
        }
    }
}
