package patternkeep.rules.weapons;

import static patternkeep.rules.DesignPattern.COMMAND;

import patternkeep.rules.Role;

/** Projectiles in every direction. */
@Role(pattern = COMMAND, as = "concrete command")
public record RingShot(String name, Projectile projectile, int count, int cooldownTicks) implements FireMode {
    public RingShot {
        if (count < 1 || count > 360) {
            throw new IllegalArgumentException("the count must be from 1 to 360, not " + count);
        }
    }

    @Override
    public void fire(Muzzle muzzle) {
        for (int i = 0; i < count; i++) {
            muzzle.launch(projectile, i * 360 / count);
        }
    }
}
