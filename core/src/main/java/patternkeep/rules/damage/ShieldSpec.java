package patternkeep.rules.damage;

import java.util.List;
import patternkeep.registry.ParticipantRegistry;
import patternkeep.registry.ParticipantType;

/** A shield as a map or the console describes it: its class, and the strength to give to its constructor. */
public record ShieldSpec(ParticipantType<Shield> type, int strength) {
    public ShieldSpec {
        if (strength < 0) {
            throw new IllegalArgumentException("a shield's strength cannot be negative: " + strength);
        }
    }

    public static ShieldSpec of(Class<? extends Shield> shieldClass, int strength) {
        return new ShieldSpec(ParticipantRegistry.typeOf(shieldClass), strength);
    }

    public static ShieldSpec percent(int share) {
        return of(PercentShield.class, share);
    }

    /** The shields whose constructor takes one whole number, or nothing. */
    public static List<ParticipantType<Shield>> types() {
        return ParticipantRegistry.typesOf(Shield.class).stream()
                .filter(type -> hasStrength(type) || type.accepts())
                .toList();
    }

    public static boolean hasStrength(ParticipantType<Shield> type) {
        return type.accepts(0);
    }

    /** Whether its strength is a percentage, and not a number of points. */
    public static boolean isPercentage(ParticipantType<Shield> type) {
        return type.defaultArgument().endsWith("%");
    }

    /** The strength of a pick-up whose map gives none. It is 1 if the registry gives none either. */
    public static int defaultStrength(ParticipantType<Shield> type) {
        String digits = type.defaultArgument().replace("%", "");
        return digits.isEmpty() ? 1 : Integer.parseInt(digits);
    }

    public Shield create() {
        return hasStrength(type) ? type.create(strength) : type.create();
    }
}
