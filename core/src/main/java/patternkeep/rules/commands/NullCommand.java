package patternkeep.rules.commands;

import static patternkeep.rules.DesignPattern.NULL_OBJECT;

import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;

/** What an unbound input does, so that nobody has to check for one. */
@Role(pattern = NULL_OBJECT, as = "null object")
public record NullCommand() implements Command {
    @Override
    public void execute(Creature creature) {}
}
