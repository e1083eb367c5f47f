package patternkeep.rules.world;

import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureSystem;
import patternkeep.rules.creatures.MovementComponent;
import patternkeep.rules.creatures.MovementStyle;
import patternkeep.rules.physics.Body;

/** Lets each stance move its body, and tells the observers of those that moved. */
final class MovementSystem extends CreatureSystem {
    /** The dead stop falling once they are out of sight. */
    private static final double LOWEST_Y = -16;

    MovementSystem() {
        super(MovementComponent.class);
    }

    @Override
    protected void tick(Creature creature) {
        Body body = creature.body();
        double x = body.x();
        double y = body.y();
        MovementStyle gait = creature.kind().movementStyle();
        if (gait == MovementStyle.FLIES && creature.alive()) {
            creature.fighter().tickFlying();
        } else if (gait != MovementStyle.FIXED && (creature.alive() || y > LOWEST_Y)) {
            creature.fighter().tick();
        }
        if (body.x() != x || body.y() != y) {
            creature.movementObservers().announceMove();
        }
    }
}
