package patternkeep.rules.weapons;

import static patternkeep.rules.DesignPattern.VISITOR;

import java.util.List;
import patternkeep.rules.Role;

/** Quick bolts, or a slow orb that bursts. */
@Role(pattern = VISITOR, as = "concrete element")
public final class Plasma implements Weapon {
    private static final Projectile BOLT = new Projectile("normal", 4, 28, 19, 0.2, 0);
    private static final Projectile ORB = new Projectile("blast", 9, 15, 13, 0.3, 2.25);
    private static final List<FireMode> MODES =
            List.of(new SingleShot("normal", BOLT, 14), new SingleShot("blast", ORB, 60));

    @Override
    public void accept(WeaponVisitor visitor) {
        visitor.visit(this);
    }

    @Override
    public WeaponKind kind() {
        return WeaponKind.PLASMA;
    }

    @Override
    public List<FireMode> modes() {
        return MODES;
    }
}
