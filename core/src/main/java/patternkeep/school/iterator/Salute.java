package patternkeep.school.iterator;

import static patternkeep.rules.DesignPattern.ITERATOR;

import patternkeep.rules.Role;

/** Fires each weapon once. It knows how the rack stores them. */
@Role(pattern = ITERATOR, as = "the obvious way")
final class Salute {
    void fireAll(Rack rack, Gunner you) {
        for (int peg = 0; peg < rack.count; peg++) {
            String weapon = rack.pegs[peg];
            you.fire(weapon);
        }
    }
}
