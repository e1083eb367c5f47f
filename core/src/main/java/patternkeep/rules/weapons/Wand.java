package patternkeep.rules.weapons;

import static patternkeep.rules.DesignPattern.VISITOR;

import java.util.List;
import patternkeep.rules.Role;

/** Fires single sparks, or a ring of them. More power means more damage, and more sparks in the ring. */
@Role(pattern = VISITOR, as = "concrete element")
public final class Wand implements Weapon {
    private static final int SPARK_POWER = 3;
    private static final int NOVA_POWER = 7;
    private static final int MIN_NOVA_SHOTS = 12;
    private static final int MAX_NOVA_SHOTS = 72;

    private static final int MAX_POWER = 10_000_000;

    private final WeaponUpgrades upgrades = new WeaponUpgrades();
    private int power;

    @Override
    public void accept(WeaponVisitor visitor) {
        visitor.visit(this);
    }

    @Override
    public WeaponUpgrades upgrades() {
        return upgrades;
    }

    /** The wand's own power. It starts at 0, and grows with each level that its owner gains. */
    public int power() {
        return power;
    }

    /** Replaces its {@link #power()}. It is kept from 0 to 10,000,000. */
    public void setPower(int newPower) {
        power = Math.max(0, Math.min(newPower, MAX_POWER));
    }

    @Override
    public List<FireMode> modes() {
        int gained = power / 2 + upgrades.extraPower();
        Projectile spark = new Projectile("spark", SPARK_POWER + gained, 22, 15, 0.35, 0);
        Projectile ember = new Projectile("spark", NOVA_POWER + gained, 14, 6, 0.35, 0);
        int count = Math.min(MIN_NOVA_SHOTS + power + upgrades.extraReach(), MAX_NOVA_SHOTS);
        return List.of(
                new SingleShot("spark", spark, upgrades.cooldown(9)),
                new RingShot("nova", ember, count, upgrades.cooldown(55)));
    }
}
