package patternkeep.school.decorator;



/** Picks a subclass for the effects that are on. It can pick only one. */
final class Barracks {
    private Barracks() {}

    static Knight knight(boolean powered, boolean cursed) {
        if (cursed) {
            return new CursedKnight();
        }
        if (powered) {
            return new PoweredKnight();
        }
        return new Knight();
    }
}
