package patternkeep.learn.examples.state;

import patternkeep.rules.EffectCue;
import patternkeep.rules.creatures.Creature;

/** Moves a real creature and allows every jump, so that only the flags decide what is allowed. */
final class RuleFreeCreatureMover {
    private static final double JUMP_SPEED = 12;

    private final Creature creature;
    private boolean moved;

    RuleFreeCreatureMover(Creature creature) {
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

    /** Returns whether it has moved since the last call. */
    boolean takeMovedFlag() {
        boolean wasMoved = moved;
        moved = false;
        return wasMoved;
    }
}
