package patternkeep.rules.commands;

import static patternkeep.rules.DesignPattern.COMMAND;

import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;

/** Stops pointing: the weapon follows the way that the creature faces. */
@Role(pattern = COMMAND, as = "concrete command")
public record AimAheadCommand() implements Command {
    @Override
    public void execute(Creature creature) {
        creature.aim().lookAhead();
    }
}
