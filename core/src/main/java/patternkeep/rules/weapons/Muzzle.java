package patternkeep.rules.weapons;

import static patternkeep.rules.DesignPattern.COMMAND;

import patternkeep.rules.Role;

/** Where projectiles come out. It knows who shoots and which way; a fire mode knows neither. */
@Role(pattern = COMMAND, as = "receiver")
public interface Muzzle {
    void launch(Projectile projectile, int degreesOffAim);
}
