package patternkeep.rules.weapons;

import patternkeep.rules.ApiArguments;

/**
 * What a fire mode launches. Each of the last four numbers is from 0 to 200.
 *
 * @param look its picture, such as "normal", "blast", "pellet", "spark" or "arrow". An unknown word looks "normal"
 * @param power its damage for each point of the attacker's attack
 * @param speed in tiles a second
 * @param range how many tiles it flies
 * @param radius how close, in tiles, it must come to hit
 * @param blastRadius how far, in tiles, it hurts when it ends; 0 for no explosion
 */
public record Projectile(String look, int power, double speed, double range, double radius, double blastRadius) {
    private static final double MAX_TILES = 200;

    public Projectile {
        ApiArguments.requireShortText(look, "the look of a projectile");
        if (!(speed > 0 && inRange(speed) && inRange(range) && inRange(radius) && inRange(blastRadius))) {
            throw new IllegalArgumentException(
                    "a projectile must move, and its speed, range and radii must be from 0 to 200");
        }
    }

    private static boolean inRange(double tiles) {
        return tiles >= 0 && tiles <= MAX_TILES;
    }

    /** The same projectile with twice the power. */
    public Projectile withDoublePower() {
        return new Projectile(look, power * 2, speed, range, radius, blastRadius);
    }
}
