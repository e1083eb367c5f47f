package patternkeep.learn.examples.mediator;

import static patternkeep.rules.DesignPattern.MEDIATOR;

import patternkeep.rules.Role;

/** Changes the goblin's attack directly, and restores the old value when it dies. */
@Role(pattern = MEDIATOR, as = "the obvious way")
final class NaiveShaman {
    private int attackBefore;

    void bless(MutableGoblin goblin) {
        attackBefore = goblin.attack();
        goblin.setAttack(attackBefore * 2);
    }

    void die(MutableGoblin goblin) {
        goblin.setAttack(attackBefore);
    }
}
