package patternkeep.rules.commands;

import static patternkeep.rules.DesignPattern.COMMAND;

import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.effects.EffectCue;
import patternkeep.rules.weapons.CarriedWeapon;

/** Swaps the held weapon's primary and secondary modes. */
@Role(pattern = COMMAND, as = "concrete command")
public record SwapModesCommand() implements Command {
    @Override
    public void execute(Creature creature) {
        creature.arsenal().held().ifPresent(CarriedWeapon::swapModes);
        creature.announce(EffectCue.SWAP);
    }
}
