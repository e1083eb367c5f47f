package patternkeep.rules.commands;

import static patternkeep.rules.DesignPattern.COMMAND;

import patternkeep.rules.Role;
import patternkeep.rules.character.GameCharacter;

/** Stops pointing: the weapon follows the way that the character faces. */
@Role(pattern = COMMAND, as = "concrete command")
public record AimAheadCommand() implements Command {
    @Override
    public void execute(GameCharacter character) {
        character.aimAhead();
    }
}
