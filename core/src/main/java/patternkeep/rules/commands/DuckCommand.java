package patternkeep.rules.commands;

import static patternkeep.rules.DesignPattern.COMMAND;

import patternkeep.rules.Role;
import patternkeep.rules.character.GameCharacter;

/** Ducks, or stands up again. */
@Role(pattern = COMMAND, as = "concrete command")
public record DuckCommand(boolean held) implements Command {
    @Override
    public void execute(GameCharacter character) {
        if (held) {
            character.duck();
        } else {
            character.standUp();
        }
    }
}
