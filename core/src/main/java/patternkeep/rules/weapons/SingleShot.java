package patternkeep.rules.weapons;

import static patternkeep.rules.DesignPattern.COMMAND;

import patternkeep.rules.Role;

/** One projectile, straight along the aim. */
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
