package patternkeep.rules.commands;

import static patternkeep.rules.DesignPattern.COMMAND;

import patternkeep.rules.Role;
import patternkeep.rules.character.GameCharacter;

/** Points the weapon, as a mouse or a stick does. */
@Role(pattern = COMMAND, as = "concrete command")
public record AimAtCommand(int degrees) implements Command {
    @Override
    public void execute(GameCharacter character) {
        character.aimAt(degrees);
    }
}
