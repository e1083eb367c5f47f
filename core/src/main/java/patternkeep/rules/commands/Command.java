package patternkeep.rules.commands;

import static patternkeep.rules.DesignPattern.COMMAND;

import patternkeep.registry.Participant;
import patternkeep.rules.Role;
import patternkeep.rules.character.GameCharacter;

/**
 * One order to a character. It does not know whether a key, a menu or a script sent it. A replay stores commands and
 * runs them again, so give a command only final fields. A record is the simplest way.
 */
@Role(pattern = COMMAND, as = "command")
public interface Command extends Participant {
    /** Makes the character do it. The game calls this between two ticks. */
    void execute(GameCharacter character);
}
