package patternkeep.rules.weapons;

import static patternkeep.rules.DesignPattern.COMMAND;

import patternkeep.rules.Role;

/** Projectiles in every direction. */
@Role(pattern = COMMAND, as = "concrete command")
record RingShot(String name, Projectile projectile, int count, int cooldownTicks) implements FireMode {
    @Override
    public void fire(Muzzle muzzle) {
        for (int i = 0; i < count; i++) {
            muzzle.launch(projectile, i * 360 / count);
        }
    }
}
