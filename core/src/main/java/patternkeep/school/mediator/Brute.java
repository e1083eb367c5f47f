package patternkeep.school.mediator;

import static patternkeep.rules.DesignPattern.MEDIATOR;

import patternkeep.rules.Role;
import patternkeep.rules.creatures.Kind;

/** A goblin whose attack is a field that anyone may set. */
@Role(pattern = MEDIATOR, as = "the obvious way")
final class Brute {
    private int attack = Kind.BASE_STAT;

    int attack() {
        return attack;
    }

    void setAttack(int newAttack) {
        attack = newAttack;
    }
}
