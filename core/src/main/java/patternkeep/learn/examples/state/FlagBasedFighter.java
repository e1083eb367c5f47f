package patternkeep.learn.examples.state;

import static patternkeep.rules.DesignPattern.STATE;

import patternkeep.rules.Role;

/** A fighter without the pattern: one boolean for each move, and each move tests the others. */
@Role(pattern = STATE, as = "the obvious way")
final class FlagBasedFighter {
    private final RuleFreeCreatureMover body;
    private boolean jumping;
    private boolean ducking;
    private boolean diving;

    FlagBasedFighter(RuleFreeCreatureMover body) {
        this.body = body;
    }

    void jump() {
        if (!jumping && !ducking) {
            jumping = true;
            body.jump();
        }
    }

    void duck() {
        if (!jumping && !ducking) {
            ducking = true;
            body.duck();
        }
    }

    void dive() {
        if (jumping && !diving) {
            jumping = false;
            diving = true;
            body.dive();
        }
    }

    void land() {
        jumping = false;
        diving = false;
    }
}
