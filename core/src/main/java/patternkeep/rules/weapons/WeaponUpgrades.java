package patternkeep.rules.weapons;

/** What boons have added to one weapon. Visitors set the values, and the weapon reads them when it builds its modes. */
public final class WeaponUpgrades {
    /** Shots that are closer together than this cannot be seen or heard one by one. */
    private static final int MIN_COOLDOWN_TICKS = 6;

    private static final int MAX = 100;

    private int extraPower;
    private int cooldownPercent = MAX;
    private int extraReach;

    WeaponUpgrades() {}

    /** The power that the weapon should add to each of its projectiles. */
    public int extraPower() {
        return extraPower;
    }

    /** Replaces the extra power. It is kept from 0 to 100. */
    public void setExtraPower(int power) {
        extraPower = limited(power);
    }

    /** Steps of extra reach. Each weapon decides what a step is: more range, a wider blast or more sparks. */
    public int extraReach() {
        return extraReach;
    }

    /** Replaces the extra reach. It is kept from 0 to 100. */
    public void setExtraReach(int steps) {
        extraReach = limited(steps);
    }

    /** The wait between shots in ticks, for a mode that waits {@code baseTicks} without upgrades. It is at least 6. */
    public int cooldown(int baseTicks) {
        return Math.max(MIN_COOLDOWN_TICKS, Math.round(baseTicks * cooldownPercent / 100f));
    }

    /** Sets how much of each cool-down is left: 100 is all, and 50 is half. It is kept from 0 to 100. */
    public void setCooldownPercent(int percent) {
        cooldownPercent = limited(percent);
    }

    private static int limited(int value) {
        return Math.max(0, Math.min(value, MAX));
    }
}
