package patternkeep.rules.combat;

import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureSystem;
import patternkeep.rules.creatures.Gear;

/** Fires the weapons whose triggers are pulled. */
public final class TriggerSystem extends CreatureSystem {
    private final ShotSystem shots;

    public TriggerSystem(ShotSystem shots) {
        super(Gear.class);
        this.shots = shots;
    }

    @Override
    protected void tick(Creature creature) {
        if (creature.trigger().tick()) {
            creature.trigger().firePulled(creature.arsenal(), shots.muzzleOf(creature));
        }
    }
}
