package patternkeep.rules.creatures;

/** A creature that is about to enter a world. */
public record Recruit(Kind kind, String name, double x, double y, int health, int attack, int defense) {
    /** As its kind usually is. */
    public static Recruit of(Kind kind, double x, double y) {
        return new Recruit(kind, kind.id(), x, y, kind.health(), Kind.BASE_STAT, Kind.BASE_STAT);
    }
}
