package patternkeep.learn.examples.decorator;

import patternkeep.rules.damage.Damageable;

/** The one place that knows which decorators a trap's victim has. */
final class DecoratedTrapFactory {
    private DecoratedTrapFactory() {}

    static InjectedTrap create(String difficulty, Damageable health) {
        return switch (difficulty) {
            case "easy" -> new InjectedTrap(new HalfDamageDecorator(new ArmourDecorator(health)));
            case "normal" -> new InjectedTrap(new ArmourDecorator(health));
            case "hard" -> new InjectedTrap(new DoubleDamageDecorator(new ArmourDecorator(health)));
            default -> throw new IllegalArgumentException("no such difficulty");
        };
    }
}
