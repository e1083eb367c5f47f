package patternkeep.rules.damage;

/** A shield that nobody wears yet. */
public record ShieldDesign(ShieldKind kind, int strength) {
    public ShieldDesign {
        if (strength < 0) {
            throw new IllegalArgumentException("a shield's strength cannot be negative: " + strength);
        }
    }

    public static ShieldDesign percent(int share) {
        return new ShieldDesign(ShieldKind.PERCENT, share);
    }

    public Shield forge(int id) {
        return kind.forge(id, strength);
    }
}
