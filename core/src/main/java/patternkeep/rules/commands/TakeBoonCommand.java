package patternkeep.rules.commands;

import static patternkeep.rules.DesignPattern.COMMAND;

import patternkeep.rules.Role;
import patternkeep.rules.character.GameCharacter;
import patternkeep.rules.upgrades.Boon;

/** Raises a boon's rank by one. It is a command so that a replay holds the choice. */
@Role(pattern = COMMAND, as = "concrete command")
public record TakeBoonCommand(Boon boon) implements Command {
    @Override
    public void execute(GameCharacter character) {
        character.takeBoon(boon);
    }
}
