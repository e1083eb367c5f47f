package patternkeep.rules.combat;

import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureSystem;
import patternkeep.rules.creatures.EquipmentComponent;

/** Fires the weapons whose triggers are pulled. */
public final class WeaponTriggerSystem extends CreatureSystem {
    private final ShotSystem shots;

    public WeaponTriggerSystem(ShotSystem shots) {
        super(EquipmentComponent.class);
        this.shots = shots;
    }

    @Override
    protected void tick(Creature creature) {
        if (creature.trigger().tick()) {
            creature.trigger().firePulled(creature.arsenal(), shots.muzzleOf(creature));
        }
    }
}
