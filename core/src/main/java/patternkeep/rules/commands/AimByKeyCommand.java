package patternkeep.rules.commands;

import static patternkeep.rules.DesignPattern.COMMAND;

import patternkeep.rules.Role;
import patternkeep.rules.character.GameCharacter;
import patternkeep.rules.weapons.AimKey;

/** Aims in one direction for as long as a key is held. */
@Role(pattern = COMMAND, as = "concrete command")
public record AimByKeyCommand(AimKey key, boolean held) implements Command {
    @Override
    public void execute(GameCharacter character) {
        character.setAimKeyHeld(key, held);
    }
}
