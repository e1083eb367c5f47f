package patternkeep.rules.world;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import patternkeep.registry.ParticipantRegistry;
import patternkeep.registry.ParticipantType;
import patternkeep.rules.HasTextId;
import patternkeep.rules.damage.PercentShield;
import patternkeep.rules.damage.Shield;
import patternkeep.rules.damage.ShieldSpec;
import patternkeep.rules.history.ClassChangePolicy;
import patternkeep.rules.weapons.Weapon;

/**
 * An item as maps, snapshots and pictures name it. Every registered weapon and shield is one.
 *
 * @param name in capitals, such as {@code GEM}, {@code WAND} or {@code FLAT_SHIELD}
 */
public record ItemType(
        String name,
        ItemCategory category,
        Optional<ParticipantType<Weapon>> weapon,
        Optional<ParticipantType<Shield>> shield)
        implements HasTextId {

    public static List<ItemType> all() {
        return Stream.of(ItemCategory.values())
                .flatMap(category -> switch (category) {
                    case WEAPON ->
                        ParticipantRegistry.typesWithoutArguments(Weapon.class).stream()
                                .map(ItemType::ofWeapon);
                    case SHIELD -> ShieldSpec.types().stream().map(ItemType::ofShield);
                    default -> Stream.of(of(category));
                })
                .toList();
    }

    /** For any category but a weapon. A shield with no other word is a percent shield, as in the console. */
    public static ItemType of(ItemCategory category) {
        return switch (category) {
            case WEAPON -> throw new IllegalArgumentException("there is no item WEAPON");
            case SHIELD -> ofShield(ParticipantRegistry.typeOf(PercentShield.class));
            default -> new ItemType(category.name(), category, Optional.empty(), Optional.empty());
        };
    }

    public static ItemType ofWeapon(ParticipantType<Weapon> weapon) {
        return new ItemType(inCapitals(weapon.id()), ItemCategory.WEAPON, Optional.of(weapon), Optional.empty());
    }

    public static ItemType ofShield(ParticipantType<Shield> shield) {
        String name = shield.javaClass() == PercentShield.class ? "SHIELD" : inCapitals(shield.id()) + "_SHIELD";
        return new ItemType(name, ItemCategory.SHIELD, Optional.empty(), Optional.of(shield));
    }

    private static String inCapitals(String id) {
        return id.toUpperCase(Locale.ROOT).replace('-', '_');
    }

    /** The class of its shield or its weapon. */
    public Optional<Class<?>> participantClass() {
        return Stream.concat(shield.stream(), weapon.stream()).findFirst().map(ParticipantType::javaClass);
    }

    static ItemType named(String name) {
        return find(name).orElseThrow(() -> new IllegalArgumentException("there is no item " + name));
    }

    static Optional<ItemType> namedUnlessRemoved(String name, ClassChangePolicy policy) {
        Optional<ItemType> type = find(name)
                .filter(found ->
                        found.participantClass().filter(policy::removes).isEmpty());
        if (type.isEmpty()) {
            policy.noteRemoved("the item " + name.toLowerCase(Locale.ROOT).replace('_', '-'));
        }
        return type;
    }

    private static Optional<ItemType> find(String name) {
        for (ItemCategory category : ItemCategory.values()) {
            if (category.name().equals(name)) {
                return Optional.of(of(category));
            }
        }
        return all().stream().filter(type -> type.name.equals(name)).findFirst();
    }

    @Override
    public String toString() {
        return name;
    }
}
