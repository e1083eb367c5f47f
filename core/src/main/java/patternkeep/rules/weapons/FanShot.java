package patternkeep.rules.weapons;

import static patternkeep.rules.DesignPattern.COMMAND;

import patternkeep.rules.Role;

/** Several projectiles, spread evenly on both sides of the aim. */
@Role(pattern = COMMAND, as = "concrete command")
public record FanShot(String name, Projectile projectile, int count, int cooldownTicks) implements FireMode {
    private static final int DEGREES_APART = 8;

    public FanShot {
        if (count < 1 || count > 360) {
            throw new IllegalArgumentException("the count must be from 1 to 360, not " + count);
        }
    }

    @Override
    public void fire(Muzzle muzzle) {
        int first = -(count - 1) * DEGREES_APART / 2;
        for (int i = 0; i < count; i++) {
            muzzle.launch(projectile, first + i * DEGREES_APART);
        }
    }
}
