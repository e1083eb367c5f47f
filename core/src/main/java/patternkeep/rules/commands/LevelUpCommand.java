package patternkeep.rules.commands;

import static patternkeep.rules.DesignPattern.COMMAND;

import patternkeep.rules.Role;
import patternkeep.rules.character.GameCharacter;

/** Raises the level by one. It is a command so that a replay holds it too. */
@Role(pattern = COMMAND, as = "concrete command")
public record LevelUpCommand() implements Command {
    @Override
    public void execute(GameCharacter character) {
        character.levelUp();
    }
}
