package patternkeep.rules.commands;

import static patternkeep.rules.DesignPattern.COMMAND;

import patternkeep.rules.Role;
import patternkeep.rules.character.GameCharacter;

/** Starts a jump, or ends it early. */
@Role(pattern = COMMAND, as = "concrete command")
public record JumpCommand(boolean held) implements Command {
    @Override
    public void execute(GameCharacter character) {
        if (held) {
            character.jump();
        } else {
            character.endJump();
        }
    }
}
