package patternkeep.rules.commands;

import static patternkeep.rules.DesignPattern.NULL_OBJECT;

import patternkeep.rules.Role;
import patternkeep.rules.character.GameCharacter;

/** The command of a key that does nothing. With it, no caller has to check for a missing command. */
@Role(pattern = NULL_OBJECT, as = "null object")
public record NullCommand() implements Command {
    @Override
    public void execute(GameCharacter character) {}
}
