package patternkeep.rules.upgrades;

import static patternkeep.rules.DesignPattern.VISITOR;

import patternkeep.rules.Role;
import patternkeep.rules.weapons.PlainWeapon;
import patternkeep.rules.weapons.Shotgun;
import patternkeep.rules.weapons.Wand;

/** Shortens every cool-down. A slower weapon gains more. */
@Role(pattern = VISITOR, as = "concrete visitor")
record HasteBoonVisitor(int rank) implements UpgradeVisitor {
    private static final int PLAIN_PERCENT_SAVED = 15;
    private static final int SHOTGUN_PERCENT_SAVED = 17;
    private static final int WAND_PERCENT_SAVED = 13;

    @Override
    public void visit(CharacterSheet sheet) {
        // Running speed does not change, because the gaps in the levels are built for it.
    }

    @Override
    public void visit(PlainWeapon plain) {
        plain.upgrades().setCooldownPercent(percentLeft(PLAIN_PERCENT_SAVED));
    }

    @Override
    public void visit(Shotgun shotgun) {
        shotgun.upgrades().setCooldownPercent(percentLeft(SHOTGUN_PERCENT_SAVED));
    }

    @Override
    public void visit(Wand wand) {
        wand.upgrades().setCooldownPercent(percentLeft(WAND_PERCENT_SAVED));
    }

    /** Each rank saves a share of what the ranks before it left. */
    private int percentLeft(int saved) {
        return (int) Math.round(100 * StrictMath.pow(1 - saved / 100.0, rank));
    }
}
