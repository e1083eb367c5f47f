package patternkeep.rules.weapons;

import static patternkeep.rules.DesignPattern.ITERATOR;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import patternkeep.rules.Role;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;

/** The weapons that a creature carries. At most one is held. */
@Role(pattern = ITERATOR, as = "aggregate")
public final class Arsenal implements Iterable<CarriedWeapon> {
    private static final FireMode BARE_HANDS = new LockedFireMode("none");
    private static final FireMode SEALED = new LockedFireMode("sealed");

    private final List<CarriedWeapon> carriedWeapons = new ArrayList<>();
    private int heldIndex;
    private boolean jammed;

    /** Adds the weapon, unless one of its kind is carried, and holds that kind. */
    public void take(Weapon weapon) {
        if (find(weapon.kind()).isEmpty()) {
            carriedWeapons.add(new CarriedWeapon(weapon));
        }
        heldIndex = carriedWeapons.indexOf(find(weapon.kind()).orElseThrow());
    }

    /** Holds the next weapon for a step of 1, and the previous one for -1. */
    public void cycle(int step) {
        Iterator<CarriedWeapon> wheel = new WeaponIterator(carriedWeapons, heldIndex, step);
        if (wheel.hasNext()) {
            heldIndex = carriedWeapons.indexOf(wheel.next());
        }
    }

    /** In the order in which they were found. */
    @Override
    public Iterator<CarriedWeapon> iterator() {
        return new WeaponIterator(carriedWeapons, -1, 1);
    }

    public Optional<CarriedWeapon> find(WeaponKind kind) {
        return carriedWeapons.stream()
                .filter(carriedWeapon -> carriedWeapon.weapon().kind() == kind)
                .findFirst();
    }

    public Optional<CarriedWeapon> held() {
        return carriedWeapons.isEmpty() ? Optional.empty() : Optional.of(carriedWeapons.get(heldIndex));
    }

    /** While it is jammed, the secondary slot fires nothing. Its mode still works from the other one. */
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
        return carriedWeapons.isEmpty()
                ? BARE_HANDS
                : carriedWeapons.get(heldIndex).modeIn(slot);
    }

    public void save(SnapshotWriter out) {
        out.writeBoolean(jammed).writeLong(heldIndex).writeEach(carriedWeapons, CarriedWeapon::save);
    }

    public void restore(SnapshotReader in) {
        jammed = in.readBoolean();
        heldIndex = in.readInt();
        carriedWeapons.clear();
        in.readEach(WeaponKind.values().length, () -> carriedWeapons.add(CarriedWeapon.restore(in)));
        Objects.checkIndex(heldIndex, Math.max(1, carriedWeapons.size()));
    }
}
