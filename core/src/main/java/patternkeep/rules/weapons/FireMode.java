package patternkeep.rules.weapons;

import static patternkeep.rules.DesignPattern.COMMAND;

import patternkeep.rules.Role;

/** One way to fire, as an object that fits any slot. */
@Role(pattern = COMMAND, as = "command")
public interface FireMode {
    void fire(Muzzle muzzle);

    String name();

    int cooldownTicks();

    /** For the picture and the sound of a refusal. Firing never needs to ask. */
    default boolean isLocked() {
        return false;
    }
}
