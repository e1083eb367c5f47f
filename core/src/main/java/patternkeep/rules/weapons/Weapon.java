package patternkeep.rules.weapons;

import static patternkeep.rules.DesignPattern.VISITOR;

import java.util.List;
import patternkeep.registry.DefaultParticipantNames;
import patternkeep.registry.Participant;
import patternkeep.rules.Role;

/**
 * Offers fire modes. It knows nothing about slots, buttons or the mouse. To write a new weapon, extend {@link
 * PlainWeapon}.
 */
@Role(pattern = VISITOR, as = "element")
public sealed interface Weapon extends Participant permits PlainWeapon, Shotgun, Wand {
    /**
     * Every mode, the locked ones too, always with the same names in the same order. The first two start in the two
     * slots. The game asks again before each shot, so the modes can depend on {@link #upgrades()}. A mode that must
     * remember something has to be kept in a field of the weapon.
     */
    List<FireMode> modes();

    /** What upgrades have added to this weapon: power, reach and a shorter wait between shots. */
    WeaponUpgrades upgrades();

    /** Calls the visitor's method for this kind of weapon. */
    void accept(WeaponVisitor visitor);

    /** Its word in scripts, maps and settings. It comes from the class's name. */
    default String name() {
        return DefaultParticipantNames.idOf(getClass());
    }

    /** Which weapon's pictures to draw: "plasma", "shotgun" or "wand". Any other word means "plasma". */
    default String look() {
        return name();
    }

    /** The names of its {@link #modes()}. */
    default List<String> modeNames() {
        return modes().stream().map(FireMode::name).toList();
    }
}
