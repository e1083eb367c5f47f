package patternkeep.rules.weapons;

import static patternkeep.rules.DesignPattern.VISITOR;

import patternkeep.rules.Role;

/** An operation that differs from weapon to weapon, and lives outside them all. */
@Role(pattern = VISITOR, as = "visitor")
public interface WeaponVisitor {
    void visit(PlainWeapon plain);

    void visit(Shotgun shotgun);

    void visit(Wand wand);
}
