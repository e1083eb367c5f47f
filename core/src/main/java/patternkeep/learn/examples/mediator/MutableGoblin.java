package patternkeep.learn.examples.mediator;

import static patternkeep.rules.DesignPattern.MEDIATOR;

import patternkeep.rules.Role;
import patternkeep.rules.creatures.CreatureKind;

/** A goblin whose attack is a field that anyone may set. */
@Role(pattern = MEDIATOR, as = "the obvious way")
final class MutableGoblin {
    private int attack = CreatureKind.BASE_STAT;

    int attack() {
        return attack;
    }

    void setAttack(int newAttack) {
        attack = newAttack;
    }
}
