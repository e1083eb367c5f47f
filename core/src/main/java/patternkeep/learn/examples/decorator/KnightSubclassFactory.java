package patternkeep.learn.examples.decorator;

/** Picks a subclass for the active effects. It can pick only one. */
final class KnightSubclassFactory {
    private KnightSubclassFactory() {}

    static Knight create(boolean powered, boolean cursed) {
        if (cursed) {
            return new CursedKnight();
        }
        if (powered) {
            return new PoweredKnight();
        }
        return new Knight();
    }
}
