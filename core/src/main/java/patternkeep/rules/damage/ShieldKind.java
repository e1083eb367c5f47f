package patternkeep.rules.damage;

import patternkeep.rules.HasTextId;

/** The shields that there are. The console, maps and pick-ups all read this list. */
public enum ShieldKind implements HasTextId {
    PERCENT(Unit.SHARE, 30),
    FLAT(Unit.POINTS, 6),
    MIRROR(Unit.SHARE, 30),
    GLASS(Unit.POINTS, 40);

    private final Unit unit;
    private final int usualStrength;

    private enum Unit {
        SHARE,
        POINTS
    }

    ShieldKind(Unit unit, int usualStrength) {
        this.unit = unit;
        this.usualStrength = usualStrength;
    }

    Shield create(int id, int strength) {
        return switch (this) {
            case PERCENT -> new PercentShield(id, new Percent(strength));
            case FLAT -> new FlatShield(id, strength);
            case MIRROR -> new MirrorShield(id, new Percent(strength));
            case GLASS -> new GlassShield(id, strength);
        };
    }

    /** The shield that lends it its ring, and whatever picture it lacks. */
    public ShieldKind look() {
        return switch (this) {
            case PERCENT, FLAT, MIRROR, GLASS -> this;
        };
    }

    /** Whether its strength is a percentage, and not a number of points. */
    public boolean isPercentage() {
        return unit == Unit.SHARE;
    }

    /** Of a pick-up whose map does not say. */
    public int usualStrength() {
        return usualStrength;
    }
}
