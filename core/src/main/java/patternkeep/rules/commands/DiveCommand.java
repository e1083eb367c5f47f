package patternkeep.rules.commands;

import static patternkeep.rules.DesignPattern.COMMAND;

import patternkeep.rules.Role;
import patternkeep.rules.character.GameCharacter;

/** Dives, if the stance allows it. */
@Role(pattern = COMMAND, as = "concrete command")
public record DiveCommand() implements Command {
    @Override
    public void execute(GameCharacter character) {
        character.dive();
    }
}
