package patternkeep.rules.weapons;

import static patternkeep.rules.DesignPattern.COMMAND;

import patternkeep.registry.DefaultParticipantNames;
import patternkeep.registry.Participant;
import patternkeep.rules.Role;

/** One way to fire, as an object that fits either slot. It knows neither who shoots nor in which direction. */
@Role(pattern = COMMAND, as = "command")
public interface FireMode extends Participant {
    /** Launches the projectiles of one shot. */
    void fire(Muzzle muzzle);

    /** Its word in scripts and on the screen. The default comes from the class's name. */
    default String name() {
        return DefaultParticipantNames.idOf(getClass());
    }

    /** The wait after a shot. 60 ticks are one second. */
    default int cooldownTicks() {
        return 30;
    }

    /** Whether the screen shows it with a padlock. */
    default boolean isLocked() {
        return false;
    }
}
