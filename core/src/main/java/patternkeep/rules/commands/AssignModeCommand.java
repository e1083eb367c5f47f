package patternkeep.rules.commands;

import static patternkeep.rules.DesignPattern.COMMAND;

import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.weapons.FireSlot;
import patternkeep.rules.weapons.WeaponKind;

/** Puts a mode of a weapon in a slot, if that weapon is carried. */
@Role(pattern = COMMAND, as = "concrete command")
public record AssignModeCommand(WeaponKind weapon, FireSlot slot, String mode) implements Command {
    @Override
    public void execute(Creature creature) {
        creature.arsenal().find(weapon).ifPresent(carriedWeapon -> carriedWeapon.assign(slot, mode));
    }
}
