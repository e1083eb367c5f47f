package patternkeep.rules.upgrades;

import static patternkeep.rules.DesignPattern.VISITOR;

import patternkeep.rules.Role;
import patternkeep.rules.weapons.WeaponVisitor;

/** Visits a fighter's progress and then each weapon carried. */
@Role(pattern = VISITOR, as = "visitor")
public interface UpgradeVisitor extends WeaponVisitor {
    void visit(Progress progress);
}
