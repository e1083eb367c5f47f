package patternkeep.rules.weapons;

import static patternkeep.rules.DesignPattern.ITERATOR;

import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import patternkeep.rules.Role;

/** Goes once round the carried weapons, in either direction, from the one after the held weapon. */
@Role(pattern = ITERATOR, as = "iterator")
final class WeaponIterator implements Iterator<CarriedWeapon> {
    private final List<CarriedWeapon> weapons;
    private final int step;
    private int position;
    private int remaining;

    WeaponIterator(List<CarriedWeapon> weapons, int held, int step) {
        this.weapons = List.copyOf(weapons);
        this.step = step;
        this.position = held;
        this.remaining = weapons.size();
    }

    @Override
    public boolean hasNext() {
        return remaining > 0;
    }

    @Override
    public CarriedWeapon next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        remaining--;
        position = Math.floorMod(position + step, weapons.size());
        return weapons.get(position);
    }
}
