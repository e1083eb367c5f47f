package patternkeep.learn.examples.iterator;

import patternkeep.registry.ParticipantRegistry;
import patternkeep.rules.EffectCue;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.weapons.FireSlot;
import patternkeep.rules.weapons.Weapon;
import patternkeep.script.lesson.DrillContext;

/** Equips a weapon by name, and fires one real shot with it. */
final class WeaponFiringDemoHelper {
    private static final int TICKS_PER_SHOT = 45;

    private final DrillContext drill;
    private final Creature creature;

    WeaponFiringDemoHelper(DrillContext drill, Creature creature) {
        this.drill = drill;
        this.creature = creature;
    }

    void fire(String weapon) {
        if (weapon.isEmpty()) {
            creature.announce(EffectCue.LOCKED);
            drill.print("This slot is empty. Nothing fires.");
        } else {
            creature.progress()
                    .equip(ParticipantRegistry.find(Weapon.class, weapon)
                            .orElseThrow()
                            .create());
            creature.pullTrigger(FireSlot.PRIMARY);
            creature.trigger().release(FireSlot.PRIMARY);
            drill.print("You fire the " + weapon + ".");
        }
        drill.tick(TICKS_PER_SHOT);
    }
}
