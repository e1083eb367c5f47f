package patternkeep.rules.commands;

import static patternkeep.rules.DesignPattern.COMMAND;

import patternkeep.rules.Role;
import patternkeep.rules.character.GameCharacter;

/** Starts or stops running to one side: -1 is left, and 1 is right. */
@Role(pattern = COMMAND, as = "concrete command")
public record RunCommand(int side, boolean held) implements Command {
    @Override
    public void execute(GameCharacter character) {
        character.run(side, held);
    }
}
