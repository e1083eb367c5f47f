package patternkeep.rules.commands;

import patternkeep.rules.creatures.Creature;
import patternkeep.rules.Role;
import static patternkeep.rules.DesignPattern.COMMAND;
/** Starts a jump, or cuts it short. */
@Role(pattern = COMMAND, as = "concrete command")
record Jump(boolean held) implements Command {
    @Override
    public void execute(Creature creature) {
        if (held) {
            creature.fighter().jump();
        } else {
            creature.fighter().endJump();
        }
    }
}
