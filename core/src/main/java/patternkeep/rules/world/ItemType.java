package patternkeep.rules.world;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import patternkeep.rules.HasTextId;
import patternkeep.rules.damage.ShieldKind;
import patternkeep.rules.weapons.WeaponKind;

/** An item as maps, snapshots and pictures name it. Each weapon and each shield is one, with no list to keep. */
public final class ItemType implements HasTextId {
    public static final List<ItemType> ALL = list();

    private final String name;
    private final ItemCategory category;
    private final Optional<WeaponKind> weapon;
    private final Optional<ShieldKind> shield;

    private ItemType(String name, ItemCategory category, Optional<WeaponKind> weapon, Optional<ShieldKind> shield) {
        this.name = name;
        this.category = category;
        this.weapon = weapon;
        this.shield = shield;
    }

    private static List<ItemType> list() {
        List<ItemType> wares = new ArrayList<>();
        for (ItemCategory kind : ItemCategory.values()) {
            switch (kind) {
                case WEAPON -> {
                    for (WeaponKind weapon : WeaponKind.values()) {
                        wares.add(new ItemType(weapon.name(), kind, Optional.of(weapon), Optional.empty()));
                    }
                }
                case SHIELD -> {
                    for (ShieldKind shield : ShieldKind.values()) {
                        wares.add(new ItemType(nameOf(shield), kind, Optional.empty(), Optional.of(shield)));
                    }
                }
                default -> wares.add(new ItemType(kind.name(), kind, Optional.empty(), Optional.empty()));
            }
        }
        return List.copyOf(wares);
    }

    /** A shield with no other word is a percent shield, in a map as in the console. */
    private static String nameOf(ShieldKind shield) {
        return shield == ShieldKind.PERCENT ? "SHIELD" : shield.name() + "_SHIELD";
    }

    /** For any kind but a weapon, which must say which one it is. */
    public static ItemType of(ItemCategory kind) {
        return named(kind.name());
    }

    public static ItemType of(WeaponKind weapon) {
        return named(weapon.name());
    }

    public static ItemType of(ShieldKind shield) {
        return named(nameOf(shield));
    }

    static ItemType named(String name) {
        for (ItemType itemType : ALL) {
            if (itemType.name.equals(name)) {
                return itemType;
            }
        }
        throw new IllegalArgumentException("there is no item " + name);
    }

    @Override
    public String name() {
        return name;
    }

    public ItemCategory category() {
        return category;
    }

    public Optional<WeaponKind> weapon() {
        return weapon;
    }

    public Optional<ShieldKind> shield() {
        return shield;
    }

    @Override
    public String toString() {
        return name;
    }
}
