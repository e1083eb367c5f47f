package patternkeep.school.mediator;

import static patternkeep.rules.DesignPattern.MEDIATOR;

import patternkeep.rules.Role;

/** Reaches into the goblin, and tidies up after itself. */
@Role(pattern = MEDIATOR, as = "the obvious way")
final class Shaman {
    private int attackBefore;

    void bless(Brute goblin) {
        attackBefore = goblin.attack();
        goblin.setAttack(attackBefore * 2);
    }

    void die(Brute goblin) {
        goblin.setAttack(attackBefore);
    }
}
