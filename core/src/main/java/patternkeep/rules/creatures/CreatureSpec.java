package patternkeep.rules.creatures;

/** Describes a creature that is about to be added to a world. */
public record CreatureSpec(CreatureKind kind, String name, double x, double y, int health, int attack, int defense) {
    /** With the default name, health, attack and defense of its kind. */
    public static CreatureSpec of(CreatureKind kind, double x, double y) {
        return new CreatureSpec(kind, kind.id(), x, y, kind.health(), CreatureKind.BASE_STAT, CreatureKind.BASE_STAT);
    }
}
