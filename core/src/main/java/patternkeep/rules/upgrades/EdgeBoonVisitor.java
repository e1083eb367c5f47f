package patternkeep.rules.upgrades;

import static patternkeep.rules.DesignPattern.VISITOR;

import patternkeep.rules.Role;
import patternkeep.rules.weapons.PlainWeapon;
import patternkeep.rules.weapons.Shotgun;
import patternkeep.rules.weapons.Wand;

/** Gives every weapon more power. A weapon with heavier shots gains more. */
@Role(pattern = VISITOR, as = "concrete visitor")
record EdgeBoonVisitor(int rank) implements UpgradeVisitor {
    private static final int POWER_PER_BOLT = 1;
    private static final int POWER_PER_PELLET = 2;
    private static final int POWER_PER_SPARK = 1;

    @Override
    public void visit(CharacterSheet sheet) {
        // This upgrade changes only weapons.
    }

    @Override
    public void visit(PlainWeapon plain) {
        plain.upgrades().setExtraPower(rank * POWER_PER_BOLT);
    }

    @Override
    public void visit(Shotgun shotgun) {
        shotgun.upgrades().setExtraPower(rank * POWER_PER_PELLET);
    }

    @Override
    public void visit(Wand wand) {
        wand.upgrades().setExtraPower(rank * POWER_PER_SPARK);
    }
}
