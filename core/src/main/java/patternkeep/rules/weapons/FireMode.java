package patternkeep.rules.weapons;

import static patternkeep.rules.DesignPattern.COMMAND;

import patternkeep.registry.DefaultParticipantNames;
import patternkeep.registry.Participant;
import patternkeep.rules.Role;

/**
 * One way to fire a weapon, such as a single shot or a ring of shots. It fits either of the two fire buttons. It knows
 * neither who shoots nor in which direction.
 */
@Role(pattern = COMMAND, as = "command")
public interface FireMode extends Participant {
    /** Fires one shot: call {@link Muzzle#launch} once for each projectile. */
    void fire(Muzzle muzzle);

    /** Its word in scripts and on the screen. The default comes from the class's name. */
    default String name() {
        return DefaultParticipantNames.idOf(getClass());
    }

    /** How many ticks to wait after a shot. 60 ticks are one second. The default is 30. */
    default int cooldownTicks() {
        return 30;
    }

    /** Whether the screen shows it as locked. The default is false. */
    default boolean isLocked() {
        return false;
    }
}
