package patternkeep.rules.weapons;

import static patternkeep.rules.DesignPattern.NULL_OBJECT;

import patternkeep.rules.Role;

/** Takes the place of a mode that is not unlocked yet, so that the trigger never has to check. */
@Role(pattern = NULL_OBJECT, as = "null object")
public record LockedFireMode(String name) implements FireMode {
    @Override
    public void fire(Muzzle muzzle) {}

    @Override
    public int cooldownTicks() {
        return 0;
    }

    @Override
    public boolean isLocked() {
        return true;
    }
}
