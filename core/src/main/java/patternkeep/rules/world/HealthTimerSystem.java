package patternkeep.rules.world;

import patternkeep.rules.EffectCue;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureSystem;
import patternkeep.rules.creatures.HealthComponent;

/** Counts down each creature's mercy and power play. */
final class HealthTimerSystem extends CreatureSystem {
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
