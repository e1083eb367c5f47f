package patternkeep.rules.weapons;

import java.util.List;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;

/** One carried weapon, and which of its modes sits in which slot. */
public final class CarriedWeapon {
    private final Weapon weapon;
    // Places in the weapon's list, not the modes themselves: an upgrade replaces those.
    private final int[] modeInSlot = {0, 1};
    // The slots are read on every tick, so the modes are kept until the weapon changes.
    private List<FireMode> modes = List.of();
    private int changesSeen = -1;

    CarriedWeapon(Weapon weapon) {
        this.weapon = weapon;
    }

    public Weapon weapon() {
        return weapon;
    }

    public FireMode modeIn(FireSlot slot) {
        if (changesSeen != weapon.upgrades().changes()) {
            changesSeen = weapon.upgrades().changes();
            modes = weapon.modes();
        }
        return modes.get(modeInSlot[indexOf(slot)]);
    }

    public void assign(FireSlot slot, String mode) {
        int place = weapon.modeNames().indexOf(mode);
        if (place < 0) {
            throw new IllegalArgumentException("the " + weapon.kind().id() + " has no mode " + mode);
        }
        modeInSlot[indexOf(slot)] = place;
    }

    public void swapModes() {
        int primary = modeInSlot[0];
        modeInSlot[0] = modeInSlot[1];
        modeInSlot[1] = primary;
    }

    private static int indexOf(FireSlot slot) {
        return slot == FireSlot.PRIMARY ? 0 : 1;
    }

    void save(SnapshotWriter out) {
        out.writeEnum(weapon.kind()).writeLong(modeInSlot[0]).writeLong(modeInSlot[1]);
        weapon.save(out);
    }

    static CarriedWeapon restore(SnapshotReader in) {
        CarriedWeapon carriedWeapon =
                new CarriedWeapon(in.readEnum(WeaponKind.class).create());
        int lastMode = carriedWeapon.weapon.modes().size() - 1;
        carriedWeapon.modeInSlot[0] = in.readInt(0, lastMode);
        carriedWeapon.modeInSlot[1] = in.readInt(0, lastMode);
        carriedWeapon.weapon.restore(in);
        return carriedWeapon;
    }
}
