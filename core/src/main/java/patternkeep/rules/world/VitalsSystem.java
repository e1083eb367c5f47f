package patternkeep.rules.world;

import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureSystem;
import patternkeep.rules.creatures.Vitals;
import patternkeep.rules.effects.Cue;

/** Counts down mercy and power plays. */
final class VitalsSystem extends CreatureSystem {
    VitalsSystem() {
        super(Vitals.class);
    }

    @Override
    protected void tick(Creature creature) {
        if (creature.chain().powerPlayTicks() == 1) {
            creature.announce(Cue.POWERPLAY_END);
        }
        creature.vitals().tick();
    }
}
