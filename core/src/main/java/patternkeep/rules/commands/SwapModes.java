package patternkeep.rules.commands;

import static patternkeep.rules.DesignPattern.COMMAND;

import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.effects.Cue;
import patternkeep.rules.weapons.Holster;

/** Swaps the held weapon's primary and secondary modes. */
@Role(pattern = COMMAND, as = "concrete command")
record SwapModes() implements Command {
    @Override
    public void execute(Creature creature) {
        creature.arsenal().held().ifPresent(Holster::swapModes);
        creature.announce(Cue.SWAP);
    }
}
