package patternkeep.rules.commands;

import static patternkeep.rules.DesignPattern.COMMAND;

import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.weapons.AimState;

/** Leans the aim one way for as long as a key is held. */
@Role(pattern = COMMAND, as = "concrete command")
public record AimByKeyCommand(AimState.AimKey key, boolean held) implements Command {
    @Override
    public void execute(Creature creature) {
        creature.aim().setKeyHeld(key, held);
    }
}
