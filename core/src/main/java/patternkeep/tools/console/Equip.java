package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.rules.Role;
import patternkeep.rules.weapons.WeaponKind;

/** {@code equip NAME WEAPON}. */
@Role(pattern = INTERPRETER, as = "statement")
record Equip(Name name, WeaponKind weapon) implements Statement {
    @Override
    public void execute(Context context) {
        context.creature(name).progress().equip(weapon);
    }
}
