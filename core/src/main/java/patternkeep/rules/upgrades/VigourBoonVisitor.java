package patternkeep.rules.upgrades;

import static patternkeep.rules.DesignPattern.VISITOR;

import patternkeep.rules.Role;
import patternkeep.rules.weapons.PlainWeapon;
import patternkeep.rules.weapons.Shotgun;
import patternkeep.rules.weapons.Wand;

/** Gives more health and more reach: a wider blast, pellets that fly farther, and more sparks in a nova. */
@Role(pattern = VISITOR, as = "concrete visitor")
record VigourBoonVisitor(int rank) implements UpgradeVisitor {
    private static final int HEALTH_PER_RANK = 25;

    @Override
    public void visit(CharacterSheet sheet) {
        sheet.setBonusHealth(rank * HEALTH_PER_RANK);
    }

    @Override
    public void visit(PlainWeapon plain) {
        plain.upgrades().setExtraReach(rank);
    }

    @Override
    public void visit(Shotgun shotgun) {
        shotgun.upgrades().setExtraReach(rank);
    }

    @Override
    public void visit(Wand wand) {
        wand.upgrades().setExtraReach(rank);
    }
}
