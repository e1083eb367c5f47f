package patternkeep.rules.creatures;

/** A creature that is about to enter a world. */
public record CreatureSpec(CreatureKind kind, String name, double x, double y, int health, int attack, int defense) {
    /** As its kind usually is. */
    public static CreatureSpec of(CreatureKind kind, double x, double y) {
        return new CreatureSpec(kind, kind.id(), x, y, kind.health(), CreatureKind.BASE_STAT, CreatureKind.BASE_STAT);
    }
}
