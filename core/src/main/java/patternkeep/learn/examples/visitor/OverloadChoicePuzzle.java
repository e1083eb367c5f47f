package patternkeep.learn.examples.visitor;

import java.util.List;
import patternkeep.rules.weapons.PlainWeapon;
import patternkeep.rules.weapons.Shotgun;
import patternkeep.rules.weapons.Wand;
import patternkeep.rules.weapons.Weapon;
import patternkeep.rules.weapons.WeaponVisitor;
import patternkeep.script.lesson.DrillContext;

/**
 * A challenge: a weapon is passed through a list of steps. The compiler has chosen the overload in each call of {@code
 * next.take}, so only {@code accept} leads from {@code Weapon} back to {@code Wand}.
 */
final class OverloadChoicePuzzle {
    private static final int UPGRADED_POWER = 2;
    private static final int WAND_PRICE = 90;
    private static final int UNKNOWN_WEAPON_PRICE = 1;

    private final DrillContext drill;
    private final Runnable fire;

    OverloadChoicePuzzle(DrillContext drill, Runnable fire) {
        this.drill = drill;
        this.fire = fire;
    }

    void play(Weapon weapon, List<String> cards) {
        drill.setVariable("gold", 0);
        Step first = unsold -> drill.print("The wand is not sold.");
        for (int i = cards.size() - 1; i >= 0; i--) {
            first = stepFor(cards.get(i), first);
        }
        first.take(weapon);
    }

    private Step stepFor(String card, Step next) {
        return switch (card) {
            case "accept" -> weapon -> weapon.accept(new ExactTypeVisitor(drill, next));
            case "upgrade" -> new UpgradeStep(drill, next);
            case "sell" -> new SellStep(drill);
            case "cast" ->
                weapon -> {
                    drill.print("After the cast, the declared type is Weapon.");
                    next.take(weapon.getClass().cast(weapon));
                };
            case "fire" ->
                weapon -> {
                    drill.print("Fire(Weapon) fires one shot.");
                    fire.run();
                    next.take(weapon);
                };
            default -> throw new IllegalArgumentException("the steps are accept, cast, upgrade, fire and sell");
        };
    }

    private interface Step {
        void take(Weapon weapon);

        /** A step with no overload for wands treats a wand as any other weapon. */
        default void take(Wand wand) {
            take((Weapon) wand);
        }
    }

    private record ExactTypeVisitor(DrillContext drill, Step next) implements WeaponVisitor {
        @Override
        public void visit(PlainWeapon plain) {
            next.take(plain);
        }

        @Override
        public void visit(Shotgun shotgun) {
            next.take(shotgun);
        }

        @Override
        public void visit(Wand wand) {
            drill.print("Wand.accept calls visit(Wand).");
            next.take(wand);
        }
    }

    private record UpgradeStep(DrillContext drill, Step next) implements Step {
        @Override
        public void take(Weapon weapon) {
            drill.print("Upgrade(Weapon) changes nothing.");
            next.take(weapon);
        }

        @Override
        public void take(Wand wand) {
            wand.setPower(UPGRADED_POWER);
            drill.print("Upgrade(Wand) sets the power to " + wand.power() + ".");
            next.take(wand);
        }
    }

    private record SellStep(DrillContext drill) implements Step {
        @Override
        public void take(Weapon weapon) {
            pay("Sell(Weapon)", UNKNOWN_WEAPON_PRICE);
        }

        @Override
        public void take(Wand wand) {
            pay("Sell(Wand)", WAND_PRICE);
        }

        private void pay(String overload, int gold) {
            drill.print(overload + " pays " + gold + " gold.");
            drill.setVariable("gold", gold);
        }
    }
}
