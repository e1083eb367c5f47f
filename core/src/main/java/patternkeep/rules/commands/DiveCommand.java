package patternkeep.rules.commands;

import static patternkeep.rules.DesignPattern.COMMAND;

import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;

/** Dives, if the stance allows it. */
@Role(pattern = COMMAND, as = "concrete command")
public record DiveCommand() implements Command {
    @Override
    public void execute(Creature creature) {
        creature.fighter().dive();
    }
}
