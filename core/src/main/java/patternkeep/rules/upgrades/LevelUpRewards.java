package patternkeep.rules.upgrades;

import patternkeep.rules.weapons.Shotgun;

/** What the player gets at a level. The upgrade and its preview both read it here, so they always agree. */
record LevelUpRewards(int level) {
    private static final long POINTS_PER_LEVEL = 100;
    private static final int WAND_POWER_PER_LEVEL = 2;

    long points() {
        return level * POINTS_PER_LEVEL;
    }

    int shotgunBarrels() {
        return Math.min(level, Shotgun.MAX_BARRELS);
    }

    int wandPower() {
        return (level - 1) * WAND_POWER_PER_LEVEL;
    }
}
