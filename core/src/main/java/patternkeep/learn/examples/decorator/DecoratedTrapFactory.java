package patternkeep.learn.examples.decorator;

import patternkeep.rules.damage.Damageable;

/** The one place that knows which decorators a trap's victim has. */
final class DecoratedTrapFactory {
    private DecoratedTrapFactory() {}

    static InjectedTrap create(String difficulty, Damageable health) {
        Damageable armoured = new ArmourDecorator(health);
        return switch (difficulty) {
            case "easy" -> new InjectedTrap(new HalfDamageDecorator(armoured));
            case "normal" -> new InjectedTrap(armoured);
            case "hard" -> new InjectedTrap(new DoubleDamageDecorator(armoured));
            default -> throw new IllegalArgumentException("no such difficulty");
        };
    }
}
