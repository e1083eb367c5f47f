package patternkeep.rules.weapons;

import patternkeep.rules.Role;
import static patternkeep.rules.DesignPattern.COMMAND;
/** One way to fire, as an object that fits any slot. */
@Role(pattern = COMMAND, as = "command")
public interface FireMode {
    void fire(Muzzle muzzle);

    String name();

    int cooldownTicks();
}
