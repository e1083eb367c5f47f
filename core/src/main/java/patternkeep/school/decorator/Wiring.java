package patternkeep.school.decorator;

import patternkeep.rules.damage.Damageable;

/** The one place that knows which wrappers a trap's victim has. */
final class Wiring {
    private Wiring() {}

    static Trap trap(String difficulty, Damageable flesh) {
        return switch (difficulty) {
            case "easy" -> new Trap(new Cloak(new Mail(flesh)));
            case "normal" -> new Trap(new Mail(flesh));
            case "hard" -> new Trap(new Curse(new Mail(flesh)));
            default -> throw new IllegalArgumentException("choose easy, normal or hard");
        };
    }
}
