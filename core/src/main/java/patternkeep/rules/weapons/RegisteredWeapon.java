package patternkeep.rules.weapons;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import patternkeep.registry.ParticipantRegistry;
import patternkeep.registry.SaveableFieldChecker;

/**
 * The names that a registered weapon class gives. The settings, the console and the art need them also when nobody
 * carries the weapon, so a user's weapon that fails must not make those fail.
 */
public record RegisteredWeapon(String name, String look, List<String> modeNames, boolean isBuiltIn) {
    private static volatile Cache cache = new Cache(List.of(), List.of());

    private record Cache(List<Weapon> weapons, List<RegisteredWeapon> described) {}

    public static RegisteredWeapon of(Weapon weapon) {
        return new RegisteredWeapon(
                weapon.name(),
                weapon.look(),
                List.copyOf(weapon.modeNames()),
                SaveableFieldChecker.isBuiltIn(weapon.getClass()));
    }

    /** Of two weapons with one name, only the first is listed. */
    @SuppressWarnings("ReferenceEquality") // The registry returns the same list until its classes change.
    public static List<RegisteredWeapon> all() {
        List<Weapon> weapons = ParticipantRegistry.instancesOf(Weapon.class);
        Cache known = cache;
        if (known.weapons() != weapons) {
            known = new Cache(weapons, describe(weapons));
            cache = known;
        }
        return known.described();
    }

    private static List<RegisteredWeapon> describe(List<Weapon> weapons) {
        Map<String, RegisteredWeapon> byName = new LinkedHashMap<>();
        for (Weapon weapon : weapons) {
            try {
                byName.putIfAbsent(weapon.name(), of(weapon));
            } catch (RuntimeException expected) {
                // The same error is reported, with its line, when the weapon is used.
            }
        }
        return byName.values().stream()
                .filter(weapon -> !weapon.modeNames().isEmpty())
                .toList();
    }

    public static Optional<RegisteredWeapon> find(String name) {
        return all().stream().filter(weapon -> weapon.name().equals(name)).findFirst();
    }

    /** The mode that is in a slot until the player changes it. */
    public String defaultMode(FireSlot slot) {
        return modeNames.get(CarriedWeapon.defaultIndex(slot, modeNames.size()));
    }
}
