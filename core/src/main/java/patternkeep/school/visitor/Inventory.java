package patternkeep.school.visitor;

import java.util.StringJoiner;
import patternkeep.rules.weapons.PlainWeapon;
import patternkeep.rules.weapons.Shotgun;
import patternkeep.rules.weapons.Wand;
import patternkeep.rules.weapons.WeaponVisitor;

/** Puts the weapons into words. */
final class Inventory implements WeaponVisitor {
    private final StringJoiner words = new StringJoiner(", ");

    @Override
    public void visit(PlainWeapon plain) {
        words.add(plain.kind().id());
    }

    @Override
    public void visit(Shotgun shotgun) {
        words.add(shotgun.barrels() + "-barrel shotgun");
    }

    @Override
    public void visit(Wand wand) {
        words.add(wand.power() + "-power wand");
    }

    String words() {
        return words.toString();
    }
}
