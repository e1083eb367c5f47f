package patternkeep.learn.examples.decorator;

import patternkeep.rules.damage.Damageable;

/** The one place that knows which wrappers a trap's victim has. */
final class TrapFactory {
    private TrapFactory() {}

    static InjectedTrap create(String difficulty, Damageable health) {
        return switch (difficulty) {
            case "easy" -> new InjectedTrap(new HalfDamageDecorator(new MailDecorator(health)));
            case "normal" -> new InjectedTrap(new MailDecorator(health));
            case "hard" -> new InjectedTrap(new DoubleDamageDecorator(new MailDecorator(health)));
            default -> throw new IllegalArgumentException("no such difficulty");
        };
    }
}
