package patternkeep.rules.weapons;

import static patternkeep.rules.DesignPattern.VISITOR;

import patternkeep.rules.Role;

/** An operation that is different for each kind of weapon, and is written outside the weapons' classes. */
@Role(pattern = VISITOR, as = "visitor")
public interface WeaponVisitor {
    /** Called for the plasma gun, and for every other {@link PlainWeapon}. */
    void visit(PlainWeapon plain);

    /** Called for a shotgun. */
    void visit(Shotgun shotgun);

    /** Called for a wand. */
    void visit(Wand wand);
}
