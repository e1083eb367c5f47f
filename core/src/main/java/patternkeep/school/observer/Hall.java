package patternkeep.school.observer;

import patternkeep.rules.creatures.Creature;
import patternkeep.rules.effects.Cue;
import patternkeep.tools.console.Yard;

/** A stretch of floor with one walker on it, and what it can do to that walker. */
final class Hall {
    /** About one tile, at a player's speed. */
    private static final int STRIDE_TICKS = 7;

    private static final int PAUSE_TICKS = 12;
    private static final int DART_DAMAGE = 10;

    private final Yard yard;
    private final Creature walker;

    Hall(Yard yard, Creature walker) {
        this.yard = yard;
        this.walker = walker;
    }

    void stride() {
        walker.fighter().legs().steer(walker.alive() ? 1 : 0);
        yard.tick(STRIDE_TICKS);
        walker.fighter().legs().steer(0);
    }

    void pause() {
        yard.tick(PAUSE_TICKS);
    }

    void shootDart() {
        yard.hit(walker, DART_DAMAGE);
    }

    void flickerTorches() {
        walker.announce(Cue.FLICKER);
    }
}
