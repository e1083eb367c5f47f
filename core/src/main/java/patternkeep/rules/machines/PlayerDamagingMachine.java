package patternkeep.rules.machines;

import patternkeep.rules.physics.Body;

/** A machine that hurts the player. */
public interface PlayerDamagingMachine {
    boolean touches(Body body, int tick);

    int damage();
}
