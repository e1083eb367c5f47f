package patternkeep.rules.commands;

import patternkeep.rules.creatures.Creature;
import patternkeep.rules.Role;
import static patternkeep.rules.DesignPattern.COMMAND;
/** Stops pointing: the weapon follows the way that the creature faces. */
@Role(pattern = COMMAND, as = "concrete command")
public record AimAhead() implements Command {
    @Override
    public void execute(Creature creature) {
        creature.sights().lookAhead();
    }
}
