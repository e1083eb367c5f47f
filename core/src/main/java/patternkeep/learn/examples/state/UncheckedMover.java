package patternkeep.learn.examples.state;

import patternkeep.rules.creatures.Creature;
import patternkeep.rules.effects.EffectCue;

/** Moves a real body on demand and refuses no jump, so that the flags alone decide. */
final class UncheckedMover {
    private static final double JUMP_SPEED = 12;

    private final Creature creature;
    private boolean moved;

    UncheckedMover(Creature creature) {
        this.creature = creature;
    }

    void jump() {
        moved = true;
        creature.announce(EffectCue.JUMP);
        creature.fighter().knockBack(0, JUMP_SPEED);
    }

    void duck() {
        moved = true;
        creature.fighter().duck();
    }

    void dive() {
        moved = true;
        creature.fighter().dive();
    }

    /** Whether it has been moved since this was last asked. */
    boolean takeMovedFlag() {
        boolean wasMoved = moved;
        moved = false;
        return wasMoved;
    }
}
