package patternkeep.rules.weapons;

import patternkeep.rules.Named;

/** The weapons that there are. */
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
}
