package patternkeep.rules.commands;

import static patternkeep.rules.DesignPattern.COMMAND;

import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;

/** Starts a jump, or cuts it short. */
@Role(pattern = COMMAND, as = "concrete command")
public record JumpCommand(boolean held) implements Command {
    @Override
    public void execute(Creature creature) {
        if (held) {
            creature.fighter().jump();
        } else {
            creature.fighter().endJump();
        }
    }
}
