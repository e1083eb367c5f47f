package patternkeep.rules.weapons;

import patternkeep.rules.Named;

/** The weapons that there are. The console, maps, pick-ups and settings all read this list. */
public enum WeaponKind implements Named {
    PLASMA,
    SHOTGUN,
    WAND;

    public Weapon forge() {
        return switch (this) {
            case PLASMA -> new Plasma();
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
