package patternkeep.rules.weapons;

import patternkeep.rules.HasTextId;

/** The weapons that there are. The console, maps, pick-ups and settings all read this list. */
public enum WeaponKind implements HasTextId {
    PLASMA,
    SHOTGUN,
    WAND;

    public Weapon create() {
        return switch (this) {
            case PLASMA -> new PlasmaWeapon();
            case SHOTGUN -> new Shotgun();
            case WAND -> new Wand();
        };
    }

    /** The weapon that lends it whatever picture or sound it lacks. */
    public WeaponKind look() {
        return switch (this) {
            case PLASMA, SHOTGUN, WAND -> this;
        };
    }
}
