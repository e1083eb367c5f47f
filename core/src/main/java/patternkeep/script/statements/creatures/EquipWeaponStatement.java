package patternkeep.script.statements.creatures;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.registry.ParticipantRegistry;
import patternkeep.registry.ParticipantType;
import patternkeep.rules.Role;
import patternkeep.rules.weapons.Weapon;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.runtime.Statement;
import patternkeep.script.syntax.ScriptIdentifier;
import patternkeep.script.syntax.TokenReader;

/** {@code equip NAME WEAPON}. */
@Role(pattern = INTERPRETER, as = "statement")
public record EquipWeaponStatement(ScriptIdentifier name, ParticipantType<Weapon> weapon) implements Statement {
    public static EquipWeaponStatement parse(TokenReader tokens) {
        return new EquipWeaponStatement(
                tokens.readCreatureName(),
                tokens.readType("weapon", ParticipantRegistry.typesWithoutArguments(Weapon.class)));
    }

    @Override
    public void execute(ScriptContext context) {
        context.creature(name).progress().equip(weapon.create());
    }
}
