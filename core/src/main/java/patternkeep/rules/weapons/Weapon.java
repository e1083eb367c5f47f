package patternkeep.rules.weapons;

import static patternkeep.rules.DesignPattern.VISITOR;

import java.util.List;
import patternkeep.rules.Role;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;

/** Offers fire modes. It knows nothing of slots, buttons or the mouse. */
@Role(pattern = VISITOR, as = "element")
public sealed interface Weapon permits PlainWeapon, Shotgun, Wand {
    WeaponKind kind();

    /** Every mode, the locked ones included, in a fixed order. There are at least two, one for each slot. */
    List<FireMode> modes();

    WeaponUpgrades upgrades();

    void accept(WeaponVisitor visitor);

    default List<String> modeNames() {
        return modes().stream().map(FireMode::name).toList();
    }

    default boolean isLocked(FireMode mode) {
        return mode.isLocked();
    }

    default void save(SnapshotWriter out) {}

    default void restore(SnapshotReader in) {}
}
