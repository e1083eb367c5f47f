package patternkeep.rules.world;

import patternkeep.rules.creatures.AbstractPerCreatureSystem;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.MovementComponent;
import patternkeep.rules.creatures.MovementStyle;
import patternkeep.rules.physics.Body;

/** Lets each stance move its body, and notifies the observers of each creature that moved. */
final class MovementSystem extends AbstractPerCreatureSystem {
    /** A dead creature stops falling here, below the screen. */
    private static final double LOWEST_Y = -16;

    MovementSystem() {
        super(MovementComponent.class);
    }

    @Override
    protected void tick(Creature creature) {
        Body body = creature.body();
        double x = body.x();
        double y = body.y();
        MovementStyle style = creature.kind().movementStyle();
        if (style == MovementStyle.FLIES && creature.alive()) {
            creature.fighter().tickFlying();
        } else if (style != MovementStyle.FIXED && (creature.alive() || y > LOWEST_Y)) {
            creature.fighter().tick();
        }
        if (body.x() != x || body.y() != y) {
            creature.movementObservers().announceMove();
        }
    }
}
