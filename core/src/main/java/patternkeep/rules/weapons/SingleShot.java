package patternkeep.rules.weapons;

import static patternkeep.rules.DesignPattern.COMMAND;

import patternkeep.rules.Role;

/**
 * A fire mode that launches one projectile, in the direction in which the shooter aims.
 *
 * @param name its word in scripts and on the screen, at most 40 characters
 * @param projectile what it launches
 * @param cooldownTicks how many ticks to wait after a shot. 60 ticks are one second
 */
@Role(pattern = COMMAND, as = "concrete command")
public record SingleShot(String name, Projectile projectile, int cooldownTicks) implements FireMode {
    public SingleShot {
        if (name == null || name.length() > 40 || projectile == null) {
            throw new IllegalArgumentException("a shot needs a projectile, and a name of at most 40 characters");
        }
    }

    @Override
    public void fire(Muzzle muzzle) {
        muzzle.launch(projectile, 0);
    }
}
