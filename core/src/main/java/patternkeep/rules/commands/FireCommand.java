package patternkeep.rules.commands;

import static patternkeep.rules.DesignPattern.COMMAND;

import patternkeep.rules.Role;
import patternkeep.rules.character.GameCharacter;
import patternkeep.rules.weapons.FireSlot;

/** Pulls or releases the trigger of a slot. It knows no weapon. */
@Role(pattern = COMMAND, as = "concrete command")
public record FireCommand(FireSlot slot, boolean held) implements Command {
    @Override
    public void execute(GameCharacter character) {
        if (held) {
            character.pullTrigger(slot);
        } else {
            character.releaseTrigger(slot);
        }
    }
}
