package patternkeep.rules.commands;

import static patternkeep.rules.DesignPattern.COMMAND;

import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.weapons.Slot;
import patternkeep.rules.weapons.WeaponKind;

/** Puts a mode of a weapon in a slot, if that weapon is carried. */
@Role(pattern = COMMAND, as = "concrete command")
public record AssignMode(WeaponKind weapon, Slot slot, String mode) implements Command {
    @Override
    public void execute(Creature creature) {
        creature.arsenal().find(weapon).ifPresent(holster -> holster.assign(slot, mode));
    }
}
