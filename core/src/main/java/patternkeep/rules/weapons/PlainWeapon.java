package patternkeep.rules.weapons;

import static patternkeep.rules.DesignPattern.VISITOR;

import patternkeep.rules.Role;

/**
 * The base class for a new weapon: write only {@link #modes()}. To a visitor, all plain weapons are one kind. So a new
 * one needs no new method in any visitor.
 */
@Role(pattern = VISITOR, as = "element")
public abstract non-sealed class PlainWeapon implements Weapon {
    private final WeaponUpgrades upgrades = new WeaponUpgrades();

    @Override
    public final WeaponUpgrades upgrades() {
        return upgrades;
    }

    @Override
    public final void accept(WeaponVisitor visitor) {
        visitor.visit(this);
    }

    @Override
    public final String name() {
        return Weapon.super.name();
    }
}
