package patternkeep.rules.world;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import patternkeep.rules.Named;
import patternkeep.rules.damage.ShieldKind;
import patternkeep.rules.weapons.WeaponKind;

/** An item as maps, snapshots and pictures name it. Each weapon and each shield is one, with no list to keep. */
public final class Ware implements Named {
    public static final List<Ware> ALL = list();

    private final String name;
    private final ItemKind kind;
    private final Optional<WeaponKind> weapon;
    private final Optional<ShieldKind> shield;

    private Ware(String name, ItemKind kind, Optional<WeaponKind> weapon, Optional<ShieldKind> shield) {
        this.name = name;
        this.kind = kind;
        this.weapon = weapon;
        this.shield = shield;
    }

    private static List<Ware> list() {
        List<Ware> wares = new ArrayList<>();
        for (ItemKind kind : ItemKind.values()) {
            switch (kind) {
                case WEAPON -> {
                    for (WeaponKind weapon : WeaponKind.values()) {
                        wares.add(new Ware(weapon.name(), kind, Optional.of(weapon), Optional.empty()));
                    }
                }
                case SHIELD -> {
                    for (ShieldKind shield : ShieldKind.values()) {
                        wares.add(new Ware(nameOf(shield), kind, Optional.empty(), Optional.of(shield)));
                    }
                }
                default -> wares.add(new Ware(kind.name(), kind, Optional.empty(), Optional.empty()));
            }
        }
        return List.copyOf(wares);
    }

    /** A shield with no other word is a percent shield, in a map as in the console. */
    private static String nameOf(ShieldKind shield) {
        return shield == ShieldKind.PERCENT ? "SHIELD" : shield.name() + "_SHIELD";
    }

    /** For any kind but a weapon, which must say which one it is. */
    public static Ware of(ItemKind kind) {
        return named(kind.name());
    }

    public static Ware of(WeaponKind weapon) {
        return named(weapon.name());
    }

    public static Ware of(ShieldKind shield) {
        return named(nameOf(shield));
    }

    static Ware named(String name) {
        for (Ware ware : ALL) {
            if (ware.name.equals(name)) {
                return ware;
            }
        }
        throw new IllegalArgumentException("there is no item " + name);
    }

    @Override
    public String name() {
        return name;
    }

    public ItemKind kind() {
        return kind;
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
