package patternkeep.rules.commands;

import static patternkeep.rules.DesignPattern.COMMAND;

import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;

/** Releases everything, for when the real buttons can no longer be trusted: after a pause, or a retry. */
@Role(pattern = COMMAND, as = "concrete command")
public record ReleaseAllCommand() implements Command {
    @Override
    public void execute(Creature creature) {
        creature.releaseAllButtons();
    }
}
