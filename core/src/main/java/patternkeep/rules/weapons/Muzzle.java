package patternkeep.rules.weapons;

import static patternkeep.rules.DesignPattern.COMMAND;

import patternkeep.rules.Role;

/** Where projectiles come out. It knows who shoots, and in which direction. */
@Role(pattern = COMMAND, as = "receiver")
public interface Muzzle {
    /** Launches one projectile. With 0 degrees it flies where the shooter aims; more turns it anticlockwise. */
    void launch(Projectile projectile, int degreesOffAim);
}
