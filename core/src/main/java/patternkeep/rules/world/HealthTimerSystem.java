package patternkeep.rules.world;

import patternkeep.rules.EffectCue;
import patternkeep.rules.creatures.AbstractPerCreatureSystem;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.HealthComponent;

/** Counts down each creature's mercy and power play. */
final class HealthTimerSystem extends AbstractPerCreatureSystem {
    HealthTimerSystem() {
        super(HealthComponent.class);
    }

    @Override
    protected void tick(Creature creature) {
        if (creature.chain().powerPlayTicks() == 1) {
            creature.announce(EffectCue.POWERPLAY_END);
        }
        creature.healthComponent().tick();
    }
}
