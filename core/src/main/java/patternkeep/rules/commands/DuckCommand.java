package patternkeep.rules.commands;

import static patternkeep.rules.DesignPattern.COMMAND;

import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;

/** Ducks, or stands up again. */
@Role(pattern = COMMAND, as = "concrete command")
public record DuckCommand(boolean held) implements Command {
    @Override
    public void execute(Creature creature) {
        if (held) {
            creature.fighter().duck();
        } else {
            creature.fighter().standUp();
        }
    }
}
