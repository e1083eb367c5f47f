package patternkeep.rules.upgrades;

import static patternkeep.rules.DesignPattern.VISITOR;

import patternkeep.rules.Role;
import patternkeep.rules.weapons.PlainWeapon;
import patternkeep.rules.weapons.Shotgun;
import patternkeep.rules.weapons.Wand;

/** More health, and a stronger arm: a wider blast, pellets that fly farther, a fuller nova. */
@Role(pattern = VISITOR, as = "concrete visitor")
record VigourBoonVisitor(int rank) implements UpgradeVisitor {
    private static final int HEALTH_PER_RANK = 25;

    @Override
    public void visit(Progress progress) {
        progress.setBonusHealth(rank * HEALTH_PER_RANK);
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
