package patternkeep.rules.commands;

import static patternkeep.rules.DesignPattern.COMMAND;

import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;

/** Starts or stops running to one side: -1 is left, and 1 is right. */
@Role(pattern = COMMAND, as = "concrete command")
public record RunCommand(int side, boolean held) implements Command {
    @Override
    public void execute(Creature creature) {
        creature.fighter().locomotion().hold(side, held);
    }
}
