package patternkeep.school.state;

import patternkeep.rules.Named;
import patternkeep.rules.stances.Fighter;

/** The three inputs that can change a stance. */
enum Key implements Named {
    DUCK,
    JUMP,
    DIVE;

    static Key named(String id) {
        return Named.find(values(), id)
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
