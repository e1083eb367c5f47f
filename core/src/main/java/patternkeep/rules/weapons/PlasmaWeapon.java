package patternkeep.rules.weapons;

import static patternkeep.rules.DesignPattern.VISITOR;

import java.util.List;
import patternkeep.rules.Role;

/** Quick bolts, or a slow orb that explodes. */
@Role(pattern = VISITOR, as = "concrete element")
public final class PlasmaWeapon extends PlainWeapon {
    private static final int BOLT_POWER = 4;
    private static final int ORB_POWER = 9;
    private static final double BLAST_TILES = 2.25;
    private static final double BLAST_TILES_PER_STEP = 0.25;

    @Override
    public List<FireMode> modes() {
        double blastRadius = BLAST_TILES + upgrades().extraReach() * BLAST_TILES_PER_STEP;
        Projectile bolt = new Projectile("normal", BOLT_POWER + upgrades().extraPower(), 28, 19, 0.2, 0);
        Projectile orb = new Projectile("blast", ORB_POWER + 2 * upgrades().extraPower(), 15, 13, 0.3, blastRadius);
        return List.of(
                new SingleShot("normal", bolt, upgrades().cooldown(14)),
                new SingleShot("blast", orb, upgrades().cooldown(60)));
    }
}
