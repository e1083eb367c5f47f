package patternkeep.rules.commands;

import static patternkeep.rules.DesignPattern.COMMAND;

import patternkeep.rules.EffectCue;
import patternkeep.rules.Role;
import patternkeep.rules.character.GameCharacter;

/** Swaps the held weapon's primary and secondary modes. */
@Role(pattern = COMMAND, as = "concrete command")
public record SwapModesCommand() implements Command {
    @Override
    public void execute(GameCharacter character) {
        character.swapModes();
        character.announce(EffectCue.SWAP);
    }
}
