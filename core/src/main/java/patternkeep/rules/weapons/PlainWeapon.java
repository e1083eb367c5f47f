package patternkeep.rules.weapons;

import static patternkeep.rules.DesignPattern.VISITOR;

import patternkeep.rules.Role;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;

/**
 * A weapon with nothing to upgrade but its temper. To a visitor all such weapons are one kind, so a new one costs no
 * visitor a method.
 */
@Role(pattern = VISITOR, as = "element")
public abstract non-sealed class PlainWeapon implements Weapon {
    private final WeaponUpgrades upgrades = new WeaponUpgrades();

    @Override
    public final WeaponUpgrades upgrades() {
        return upgrades;
    }

    @Override
    public final void save(SnapshotWriter out) {
        upgrades.save(out);
    }

    @Override
    public final void restore(SnapshotReader in) {
        upgrades.restore(in);
    }
}
