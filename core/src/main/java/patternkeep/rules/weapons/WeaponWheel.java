package patternkeep.rules.weapons;

import static patternkeep.rules.DesignPattern.ITERATOR;

import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import patternkeep.rules.Role;

/** Goes once round the carried weapons, in either direction, from the one after the held weapon. */
@Role(pattern = ITERATOR, as = "iterator")
final class WeaponWheel implements Iterator<Holster> {
    private final List<Holster> holsters;
    private final int step;
    private int position;
    private int left;

    WeaponWheel(List<Holster> holsters, int held, int step) {
        this.holsters = List.copyOf(holsters);
        this.step = step;
        this.position = held;
        this.left = holsters.size();
    }

    @Override
    public boolean hasNext() {
        return left > 0;
    }

    @Override
    public Holster next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        left--;
        position = Math.floorMod(position + step, holsters.size());
        return holsters.get(position);
    }
}
