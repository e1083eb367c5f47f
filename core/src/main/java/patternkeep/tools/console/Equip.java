package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.rules.Role;
import patternkeep.rules.weapons.WeaponKind;

/** {@code equip NAME WEAPON}. */
@Role(pattern = INTERPRETER, as = "statement")
record Equip(Name name, WeaponKind weapon) implements Statement {
    static Equip parse(Line line) {
        return new Equip(line.creature(), line.choice("weapon", WeaponKind.values()));
    }

    @Override
    public void execute(Context context) {
        context.creature(name).progress().equip(weapon);
    }
}
