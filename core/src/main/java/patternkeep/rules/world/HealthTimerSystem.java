package patternkeep.rules.world;

import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureSystem;
import patternkeep.rules.creatures.HealthComponent;
import patternkeep.rules.effects.EffectCue;

/** Counts down mercy and power plays. */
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
