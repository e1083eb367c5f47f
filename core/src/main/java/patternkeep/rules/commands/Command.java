package patternkeep.rules.commands;

import static patternkeep.rules.DesignPattern.COMMAND;

import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;

/** One order to a creature. It does not know whether a key, a menu or a script sent it. */
@Role(pattern = COMMAND, as = "command")
public interface Command {
    void execute(Creature creature);
}
