package patternkeep.learn.examples.visitor;

import java.util.StringJoiner;
import patternkeep.rules.weapons.PlainWeapon;
import patternkeep.rules.weapons.Shotgun;
import patternkeep.rules.weapons.Wand;
import patternkeep.rules.weapons.WeaponVisitor;

/** Builds a text that lists the weapons. */
final class DescribingVisitor implements WeaponVisitor {
    private final StringJoiner description = new StringJoiner(", ");

    @Override
    public void visit(PlainWeapon plain) {
        description.add(plain.name());
    }

    @Override
    public void visit(Shotgun shotgun) {
        description.add(shotgun.barrels() + "-barrel shotgun");
    }

    @Override
    public void visit(Wand wand) {
        description.add(wand.power() + "-power wand");
    }

    String description() {
        return description.toString();
    }
}
