package patternkeep.learn.examples.iterator;

import java.util.Locale;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.effects.EffectCue;
import patternkeep.rules.weapons.FireSlot;
import patternkeep.rules.weapons.WeaponKind;
import patternkeep.script.lesson.DrillContext;

/** Takes up a weapon by name, and fires one real shot with it. */
final class WeaponShooter {
    private static final int TICKS_PER_SHOT = 45;

    private final DrillContext yard;
    private final Creature creature;

    WeaponShooter(DrillContext yard, Creature creature) {
        this.yard = yard;
        this.creature = creature;
    }

    void fire(String weapon) {
        if (weapon.isEmpty()) {
            creature.announce(EffectCue.LOCKED);
            yard.print("You grab at an empty peg.");
        } else {
            creature.progress().equip(WeaponKind.valueOf(weapon.toUpperCase(Locale.ROOT)));
            creature.pullTrigger(FireSlot.PRIMARY);
            creature.trigger().release(FireSlot.PRIMARY);
            yard.print("You fire the " + weapon + ".");
        }
        yard.tick(TICKS_PER_SHOT);
    }
}
