package patternkeep.rules.upgrades;

import static patternkeep.rules.DesignPattern.VISITOR;

import patternkeep.registry.Participant;
import patternkeep.rules.Role;
import patternkeep.rules.weapons.WeaponVisitor;

/** An upgrade. It visits a character's sheet, and then each weapon that the character carries. */
@Role(pattern = VISITOR, as = "visitor")
public interface UpgradeVisitor extends WeaponVisitor, Participant {
    /** Called once, before the weapons are visited. */
    void visit(CharacterSheet sheet);
}
