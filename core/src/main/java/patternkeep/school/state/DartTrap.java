package patternkeep.school.state;

import static patternkeep.rules.DesignPattern.STATE;

import patternkeep.rules.Role;

/** Has no counter and no flag. Its mood is all that it remembers. */
@Role(pattern = STATE, as = "context")
final class DartTrap {
    private Mood mood;

    DartTrap(Mood first) {
        this.mood = first;
    }

    void hear(String input) {
        mood.hear(input, this);
    }

    void become(Mood next) {
        mood = next;
        mood.enter();
    }

    Mood mood() {
        return mood;
    }
}
