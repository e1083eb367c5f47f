package patternkeep.rules.weapons;

import static patternkeep.rules.DesignPattern.VISITOR;

import java.util.List;
import patternkeep.rules.Role;

/** Fires heavy pellets at short range. Each barrel unlocks a wider mode. */
@Role(pattern = VISITOR, as = "concrete element")
public final class Shotgun implements Weapon {
    /** One for each of its modes. */
    public static final int MAX_BARRELS = 3;

    private static final int PELLET_POWER = 11;
    private static final double RANGE_TILES = 7;
    private static final double RANGE_TILES_PER_STEP = 0.5;

    private final WeaponUpgrades upgrades = new WeaponUpgrades();

    private int barrels = 1;

    @Override
    public void accept(WeaponVisitor visitor) {
        visitor.visit(this);
    }

    @Override
    public WeaponUpgrades upgrades() {
        return upgrades;
    }

    /** How many of its modes are unlocked. */
    public int barrels() {
        return barrels;
    }

    /** Sets how many modes are unlocked: at least 1, and at most {@link #MAX_BARRELS}. */
    public void setBarrels(int count) {
        barrels = Math.max(1, Math.min(count, MAX_BARRELS));
    }

    @Override
    public List<FireMode> modes() {
        double range = RANGE_TILES + upgrades.extraReach() * RANGE_TILES_PER_STEP;
        Projectile pellet = new Projectile("pellet", PELLET_POWER + upgrades.extraPower(), 34, range, 0.3, 0);
        return List.of(fan("single", pellet, 1, 26), fan("dual", pellet, 2, 38), fan("triple", pellet, 3, 48));
    }

    private FireMode fan(String name, Projectile pellet, int count, int cooldownTicks) {
        return count <= barrels
                ? new FanShot(name, pellet, count, upgrades.cooldown(cooldownTicks))
                : new LockedFireMode(name);
    }
}
