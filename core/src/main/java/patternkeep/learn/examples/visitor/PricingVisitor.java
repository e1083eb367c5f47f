package patternkeep.learn.examples.visitor;

import static patternkeep.rules.DesignPattern.VISITOR;

import patternkeep.rules.Role;
import patternkeep.rules.weapons.PlainWeapon;
import patternkeep.rules.weapons.Shotgun;
import patternkeep.rules.weapons.Wand;
import patternkeep.rules.weapons.WeaponVisitor;

/** Adds up the prices of the weapons. No weapon knows that it has a price. */
@Role(pattern = VISITOR, as = "concrete visitor")
final class PricingVisitor implements WeaponVisitor {
    private final WeaponPrices prices;
    private int total;

    PricingVisitor(WeaponPrices prices) {
        this.prices = prices;
    }

    @Override
    public void visit(PlainWeapon plain) {
        total += prices.plain();
    }

    @Override
    public void visit(Shotgun shotgun) {
        total += prices.shotgun();
    }

    @Override
    public void visit(Wand wand) {
        total += prices.wand();
    }

    int total() {
        return total;
    }

    /** The price of each kind of weapon, in gold. */
    record WeaponPrices(int plain, int shotgun, int wand) {}
}
