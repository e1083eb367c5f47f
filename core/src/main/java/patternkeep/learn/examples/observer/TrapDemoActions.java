package patternkeep.learn.examples.observer;

import patternkeep.rules.EffectCue;
import patternkeep.rules.creatures.Creature;
import patternkeep.script.lesson.DrillContext;

/** Moves a creature along the floor, and applies the effects of traps to it. */
final class TrapDemoActions {
    /** About one tile, at a player's speed. */
    private static final int STRIDE_TICKS = 7;

    private static final int PAUSE_TICKS = 12;
    private static final int DART_DAMAGE = 10;

    private final DrillContext drill;
    private final Creature walker;

    TrapDemoActions(DrillContext drill, Creature walker) {
        this.drill = drill;
        this.walker = walker;
    }

    void walkOneTile() {
        walker.fighter().locomotion().steer(walker.alive() ? 1 : 0);
        drill.tick(STRIDE_TICKS);
        walker.fighter().locomotion().steer(0);
    }

    void pause() {
        drill.tick(PAUSE_TICKS);
    }

    void shootDart() {
        drill.hit(walker, DART_DAMAGE);
    }

    void flickerTorches() {
        walker.announce(EffectCue.FLICKER);
    }
}
