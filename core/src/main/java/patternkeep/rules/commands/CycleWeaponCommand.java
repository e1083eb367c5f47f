package patternkeep.rules.commands;

import static patternkeep.rules.DesignPattern.COMMAND;

import patternkeep.rules.EffectCue;
import patternkeep.rules.Role;
import patternkeep.rules.character.GameCharacter;

/** Holds the next weapon for a step of 1, and the previous one for -1. */
@Role(pattern = COMMAND, as = "concrete command")
public record CycleWeaponCommand(int step) implements Command {
    @Override
    public void execute(GameCharacter character) {
        character.cycleWeapon(step);
        character.announce(EffectCue.SWITCH);
    }
}
