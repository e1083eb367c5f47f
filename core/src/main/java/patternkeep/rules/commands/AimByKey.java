package patternkeep.rules.commands;

import static patternkeep.rules.DesignPattern.COMMAND;

import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.weapons.Sights;

/** Leans the aim one way for as long as a key is held. */
@Role(pattern = COMMAND, as = "concrete command")
record AimByKey(Sights.Lean lean, boolean held) implements Command {
    @Override
    public void execute(Creature creature) {
        creature.sights().lean(lean, held);
    }
}
