package patternkeep.school.iterator;

import java.util.Locale;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.effects.Cue;
import patternkeep.rules.weapons.Slot;
import patternkeep.rules.weapons.WeaponKind;
import patternkeep.tools.console.Yard;

/** Takes up a weapon by name, and fires one real shot with it. */
final class Gunner {
    private static final int TICKS_A_SHOT = 45;

    private final Yard yard;
    private final Creature creature;

    Gunner(Yard yard, Creature creature) {
        this.yard = yard;
        this.creature = creature;
    }

    void fire(String weapon) {
        if (weapon.isEmpty()) {
            creature.announce(Cue.LOCKED);
            yard.say("You grab at an empty peg.");
        } else {
            creature.progress().equip(WeaponKind.valueOf(weapon.toUpperCase(Locale.ROOT)));
            creature.pullTrigger(Slot.PRIMARY);
            creature.trigger().release(Slot.PRIMARY);
            yard.say("You fire the " + weapon + ".");
        }
        yard.tick(TICKS_A_SHOT);
    }
}
