package patternkeep.rules.commands;

import patternkeep.rules.creatures.Creature;
import patternkeep.rules.Role;
import static patternkeep.rules.DesignPattern.COMMAND;
/** Dives, if the stance allows it. */
@Role(pattern = COMMAND, as = "concrete command")
record Dive() implements Command {
    @Override
    public void execute(Creature creature) {
        creature.fighter().dive();
    }
}
