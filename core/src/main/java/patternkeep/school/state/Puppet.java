package patternkeep.school.state;

import patternkeep.rules.creatures.Creature;
import patternkeep.rules.effects.Cue;

/** Moves a real body on demand and refuses no jump, so that the flags alone decide. */
final class Puppet {
    private static final double JUMP_SPEED = 15;

    private final Creature creature;
    private boolean moved;

    Puppet(Creature creature) {
        this.creature = creature;
    }

    void jump() {
        moved = true;
        creature.announce(Cue.JUMP);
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
    boolean obeyed() {
        boolean obeyed = moved;
        moved = false;
        return obeyed;
    }
}
