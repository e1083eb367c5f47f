package patternkeep.rules.weapons;

import static patternkeep.rules.DesignPattern.ITERATOR;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import patternkeep.rules.Role;
import patternkeep.rules.history.ParticipantsById;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;

/** The weapons that a creature carries. It holds one of them at a time. */
@Role(pattern = ITERATOR, as = "aggregate")
public final class Arsenal implements Iterable<CarriedWeapon> {
    private static final int MAX_WEAPONS = 1_000;
    private static final FireMode BARE_HANDS = new LockedFireMode("none");
    private static final FireMode SEALED = new LockedFireMode("sealed");

    private final List<CarriedWeapon> weapons = new ArrayList<>();
    private final ParticipantsById<FireMode> primaryOverrides = new ParticipantsById<>();
    private int heldIndex;
    private boolean jammed;

    /** Holds this kind of weapon. It is added only if none of its kind is carried. */
    public void take(Weapon weapon) {
        if (find(weapon.name()).isEmpty()) {
            weapons.add(new CarriedWeapon(CarriedWeapon.NO_ID, weapon));
        }
        heldIndex = weapons.indexOf(find(weapon.name()).orElseThrow());
    }

    /** Holds this very weapon, in place of any other of its kind, until {@link #drop} is called with the id. */
    public void takeWithId(int id, Weapon weapon) {
        CarriedWeapon carried = new CarriedWeapon(id, weapon);
        take(weapon);
        weapons.set(heldIndex, carried);
    }

    public void drop(int id) {
        Optional<CarriedWeapon> held = held();
        weapons.removeIf(carried -> carried.id() == id);
        heldIndex = Math.max(0, held.map(weapons::indexOf).orElse(0));
    }

    /** Holds the next weapon for a step of 1, and the previous one for -1. */
    public void cycle(int step) {
        Iterator<CarriedWeapon> wheel = new WeaponIterator(weapons, heldIndex, step);
        if (wheel.hasNext()) {
            heldIndex = weapons.indexOf(wheel.next());
        }
    }

    /** In the order in which they were found. */
    @Override
    public Iterator<CarriedWeapon> iterator() {
        return new WeaponIterator(weapons, -1, 1);
    }

    public Optional<CarriedWeapon> find(String name) {
        return weapons.stream()
                .filter(carried -> carried.weapon().name().equals(name))
                .findFirst();
    }

    public Optional<CarriedWeapon> held() {
        return weapons.isEmpty() ? Optional.empty() : Optional.of(weapons.get(heldIndex));
    }

    /** Modes that belong to no weapon. The newest one is fired from the primary slot, whichever weapon is held. */
    public ParticipantsById<FireMode> primaryOverrides() {
        return primaryOverrides;
    }

    /** While it is jammed, the secondary slot fires nothing. Its mode still works from the primary slot. */
    public void setJammed(boolean jam) {
        jammed = jam;
    }

    public boolean isJammed() {
        return jammed;
    }

    public FireMode modeIn(FireSlot slot) {
        if (jammed && slot == FireSlot.SECONDARY) {
            return SEALED;
        }
        FireMode ofWeapon =
                weapons.isEmpty() ? BARE_HANDS : weapons.get(heldIndex).modeIn(slot);
        return slot == FireSlot.PRIMARY ? primaryOverrides.newestOr(ofWeapon) : ofWeapon;
    }

    public void save(SnapshotWriter out) {
        out.writeBoolean(jammed).writeLong(heldIndex).writeEach(weapons, CarriedWeapon::save);
        primaryOverrides.save(out);
    }

    public void restore(SnapshotReader in) {
        jammed = in.readBoolean();
        int savedIndex = in.readInt();
        List<Optional<CarriedWeapon>> saved = in.readList(MAX_WEAPONS, CarriedWeapon::restore);
        Objects.checkIndex(savedIndex, Math.max(1, saved.size()));
        weapons.clear();
        saved.forEach(carried -> carried.ifPresent(weapons::add));
        heldIndex = saved.isEmpty()
                ? 0
                : saved.get(savedIndex).map(weapons::indexOf).orElse(0);
        primaryOverrides.restore(in, FireMode.class);
    }
}
