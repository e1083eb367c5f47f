package patternkeep.rules.combat;

import patternkeep.rules.creatures.AbstractPerCreatureSystem;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.WeaponsAndAimComponent;

/** Fires the weapons whose triggers are pulled. */
public final class WeaponTriggerSystem extends AbstractPerCreatureSystem {
    private final ShotSystem shots;

    public WeaponTriggerSystem(ShotSystem shots) {
        super(WeaponsAndAimComponent.class);
        this.shots = shots;
    }

    @Override
    protected void tick(Creature creature) {
        if (creature.trigger().tick()) {
            creature.trigger().firePulled(creature.arsenal(), shots.muzzleOf(creature));
        }
    }
}
