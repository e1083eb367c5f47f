package patternkeep.rules.commands;

import patternkeep.rules.creatures.Creature;
import patternkeep.rules.Role;
import static patternkeep.rules.DesignPattern.COMMAND;
/** Points the weapon, as a mouse or a stick does. */
@Role(pattern = COMMAND, as = "concrete command")
public record AimAt(int degrees) implements Command {
    @Override
    public void execute(Creature creature) {
        creature.sights().point(degrees);
    }
}
