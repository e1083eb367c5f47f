package patternkeep.rules.weapons;

import java.util.List;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;

/** One carried weapon, and which of its modes sits in which slot. */
public final class Holster {
    private final Weapon weapon;
    // Places in the weapon's list, not the modes themselves: an upgrade replaces those.
    private final int[] modeInSlot = {0, 1};
    // The slots are read on every tick, so the modes are kept until the weapon changes.
    private List<FireMode> modes = List.of();
    private int changesSeen = -1;

    Holster(Weapon weapon) {
        this.weapon = weapon;
    }

    public Weapon weapon() {
        return weapon;
    }

    public FireMode modeIn(Slot slot) {
        if (changesSeen != weapon.temper().changes()) {
            changesSeen = weapon.temper().changes();
            modes = weapon.modes();
        }
        return modes.get(modeInSlot[indexOf(slot)]);
    }

    public void assign(Slot slot, String mode) {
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

    private static int indexOf(Slot slot) {
        return slot == Slot.PRIMARY ? 0 : 1;
    }

    void save(SnapshotWriter out) {
        out.choice(weapon.kind()).whole(modeInSlot[0]).whole(modeInSlot[1]);
        weapon.save(out);
    }

    static Holster restore(SnapshotReader in) {
        Holster holster = new Holster(in.choice(WeaponKind.class).forge());
        int lastMode = holster.weapon.modes().size() - 1;
        holster.modeInSlot[0] = in.whole(0, lastMode);
        holster.modeInSlot[1] = in.whole(0, lastMode);
        holster.weapon.restore(in);
        return holster;
    }
}
