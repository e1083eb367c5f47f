package patternkeep.rules.weapons;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import patternkeep.registry.SaveableFieldChecker;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;

/** One weapon that a creature carries, and which of its modes is in which slot. */
public final class CarriedWeapon {
    /** The id of a weapon that came from play or from {@code equip}. Only {@code use} gives one a real id. */
    public static final int NO_ID = 0;

    private final int id;
    private final Weapon weapon;
    private final List<String> modeNames;

    /** Indexes into the weapon's modes. An upgrade replaces the modes themselves. */
    private final int[] modeInSlot;

    CarriedWeapon(int id, Weapon weapon) {
        this.id = id;
        this.weapon = weapon;
        this.modeNames = weapon.modeNames();
        if (modeNames.isEmpty()) {
            throw new IllegalArgumentException("the " + weapon.name() + " has no fire mode");
        }
        this.modeInSlot = new int[] {
            defaultIndex(FireSlot.PRIMARY, modeNames.size()), defaultIndex(FireSlot.SECONDARY, modeNames.size())
        };
    }

    static int defaultIndex(FireSlot slot, int modeCount) {
        return Math.min(indexOf(slot), modeCount - 1);
    }

    public int id() {
        return id;
    }

    public Weapon weapon() {
        return weapon;
    }

    /** A user's weapon may offer fewer modes than it did at first. Then its last one is used. */
    public FireMode modeIn(FireSlot slot) {
        List<FireMode> modes = weapon.modes();
        return modes.get(Math.min(modeInSlot[indexOf(slot)], modes.size() - 1));
    }

    /** False for a user's weapon whose modes differ from those of a new object of its class. The settings skip it. */
    public boolean hasRegisteredModes() {
        return RegisteredWeapon.find(weapon.name())
                .filter(known -> known.modeNames().equals(modeNames))
                .isPresent();
    }

    public String modeNameIn(FireSlot slot) {
        return modeNames.get(modeInSlot[indexOf(slot)]);
    }

    public void assign(FireSlot slot, String mode) {
        int index = modeNames.indexOf(mode);
        if (index < 0) {
            throw new IllegalArgumentException("the " + weapon.name() + " has no mode " + mode);
        }
        modeInSlot[indexOf(slot)] = index;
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
        out.writeLong(id).writeLong(modeInSlot[0]).writeLong(modeInSlot[1]).writeParticipant(weapon);
    }

    static Optional<CarriedWeapon> restore(SnapshotReader in) {
        int id = in.readInt();
        int primary = in.readInt();
        int secondary = in.readInt();
        return in.readUnlessRemoved(Weapon.class, weapon -> {
            CarriedWeapon carried = new CarriedWeapon(id, weapon);
            carried.modeInSlot[0] = carried.checkSavedIndex(primary);
            carried.modeInSlot[1] = carried.checkSavedIndex(secondary);
            return carried;
        });
    }

    /** A user's weapon may have lost a mode since it was saved, such as by an edit. */
    private int checkSavedIndex(int index) {
        int last = modeNames.size() - 1;
        return Objects.checkIndex(
                SaveableFieldChecker.isBuiltIn(weapon.getClass()) ? index : Math.min(index, last), last + 1);
    }
}
