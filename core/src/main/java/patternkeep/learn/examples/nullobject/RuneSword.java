package patternkeep.learn.examples.nullobject;

import static patternkeep.rules.DesignPattern.NULL_OBJECT;

import patternkeep.rules.Role;

/** Asks each of its four runes for a number, and never checks for an empty socket. */
@Role(pattern = NULL_OBJECT, as = "client")
record RuneSword(SwordRune multiplier, SwordRune limit, SwordRune bonus, SwordRune percent) {
    int swing(int damage) {
        long multiplied = (long) damage * multiplier.number();
        long capped = Math.min(multiplied, limit.number());
        long increased = capped + bonus.number();
        long scaled = increased * percent.number() / 100;
        return (int) scaled;
    }

    /** A rune in a socket of a sword. */
    @Role(pattern = NULL_OBJECT, as = "abstract object")
    interface SwordRune {
        int number();
    }
}
