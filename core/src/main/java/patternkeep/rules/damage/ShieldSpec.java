package patternkeep.rules.damage;

/** A shield that nobody wears yet. */
public record ShieldSpec(ShieldKind kind, int strength) {
    public ShieldSpec {
        if (strength < 0) {
            throw new IllegalArgumentException("a shield's strength cannot be negative: " + strength);
        }
    }

    public static ShieldSpec percent(int share) {
        return new ShieldSpec(ShieldKind.PERCENT, share);
    }

    public Shield create(int id) {
        return kind.create(id, strength);
    }
}
