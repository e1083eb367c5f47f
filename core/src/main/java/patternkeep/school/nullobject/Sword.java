package patternkeep.school.nullobject;

import static patternkeep.rules.DesignPattern.NULL_OBJECT;
import patternkeep.rules.Role;

/** Asks each of its four runes for a number, and never checks for an empty socket. */
@Role(pattern = NULL_OBJECT, as = "client")
record Sword(Rune might, Rune limit, Rune edge, Rune focus) {
    int swing(int blow) {
        long multiplied = (long) blow * might.number();
        long capped = Math.min(multiplied, limit.number());
        long sharpened = capped + edge.number();
        long focused = sharpened * focus.number() / 100;
        return (int) focused;
    }
}
