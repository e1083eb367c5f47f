package patternkeep.learn.examples.state;

import patternkeep.rules.HasTextId;
import patternkeep.rules.stances.Fighter;

/** The three inputs that can change a stance. */
enum StanceInputKey implements HasTextId {
    DUCK,
    JUMP,
    DIVE;

    static StanceInputKey named(String id) {
        return HasTextId.find(values(), id)
                .orElseThrow(() -> new IllegalArgumentException("a key is duck, jump or dive, and not " + id));
    }

    void press(Fighter fighter) {
        switch (this) {
            case DUCK -> fighter.duck();
            case JUMP -> fighter.jump();
            case DIVE -> fighter.dive();
        }
    }
}
