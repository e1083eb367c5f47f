package patternkeep.learn.examples.observer;

import patternkeep.rules.creatures.Creature;
import patternkeep.rules.effects.EffectCue;
import patternkeep.script.lesson.DrillContext;

/** A stretch of floor with one walker on it, and what it can do to that walker. */
final class TrapCorridor {
    /** About one tile, at a player's speed. */
    private static final int STRIDE_TICKS = 7;

    private static final int PAUSE_TICKS = 12;
    private static final int DART_DAMAGE = 10;

    private final DrillContext yard;
    private final Creature walker;

    TrapCorridor(DrillContext yard, Creature walker) {
        this.yard = yard;
        this.walker = walker;
    }

    void walkOneTile() {
        walker.fighter().locomotion().steer(walker.alive() ? 1 : 0);
        yard.tick(STRIDE_TICKS);
        walker.fighter().locomotion().steer(0);
    }

    void pause() {
        yard.tick(PAUSE_TICKS);
    }

    void shootDart() {
        yard.hit(walker, DART_DAMAGE);
    }

    void flickerTorches() {
        walker.announce(EffectCue.FLICKER);
    }
}
