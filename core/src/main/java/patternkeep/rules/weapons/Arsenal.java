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
public final class Arsenal implements Iterable<Holster> {
    private static final FireMode BARE_HANDS = new LockedMode("none");
    private static final FireMode SEALED = new LockedMode("sealed");

    private final List<Holster> holsters = new ArrayList<>();
    private int held;
    private boolean jammed;

    /** Adds the weapon, unless one of its kind is carried, and holds that kind. */
    public void take(Weapon weapon) {
        if (find(weapon.kind()).isEmpty()) {
            holsters.add(new Holster(weapon));
        }
        held = holsters.indexOf(find(weapon.kind()).orElseThrow());
    }

    /** Holds the next weapon for a step of 1, and the previous one for -1. */
    public void cycle(int step) {
        Iterator<Holster> wheel = new WeaponWheel(holsters, held, step);
        if (wheel.hasNext()) {
            held = holsters.indexOf(wheel.next());
        }
    }

    /** In the order in which they were found. */
    @Override
    public Iterator<Holster> iterator() {
        return new WeaponWheel(holsters, -1, 1);
    }

    public Optional<Holster> find(WeaponKind kind) {
        return holsters.stream()
                .filter(holster -> holster.weapon().kind() == kind)
                .findFirst();
    }

    public Optional<Holster> held() {
        return holsters.isEmpty() ? Optional.empty() : Optional.of(holsters.get(held));
    }

    /** While it is jammed, the secondary slot fires nothing. Its mode still works from the other one. */
    public void setJammed(boolean jam) {
        jammed = jam;
    }

    public boolean isJammed() {
        return jammed;
    }

    public FireMode modeIn(Slot slot) {
        if (jammed && slot == Slot.SECONDARY) {
            return SEALED;
        }
        return holsters.isEmpty() ? BARE_HANDS : holsters.get(held).modeIn(slot);
    }

    public void save(SnapshotWriter out) {
        out.flag(jammed).whole(held).each(holsters, Holster::save);
    }

    public void restore(SnapshotReader in) {
        jammed = in.flag();
        held = in.whole();
        holsters.clear();
        in.each(WeaponKind.values().length, () -> holsters.add(Holster.restore(in)));
        Objects.checkIndex(held, Math.max(1, holsters.size()));
    }
}
