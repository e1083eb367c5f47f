package patternkeep.rules.commands;

import static patternkeep.rules.DesignPattern.COMMAND;

import patternkeep.rules.Role;
import patternkeep.rules.character.GameCharacter;
import patternkeep.rules.weapons.FireSlot;

/** Puts a mode of a weapon in a slot, if that weapon is carried. */
@Role(pattern = COMMAND, as = "concrete command")
public record AssignModeCommand(String weapon, FireSlot slot, String mode) implements Command {
    @Override
    public void execute(GameCharacter character) {
        character.assignMode(weapon, slot, mode);
    }
}
