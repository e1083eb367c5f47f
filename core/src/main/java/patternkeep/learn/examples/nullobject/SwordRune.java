package patternkeep.learn.examples.nullobject;

import static patternkeep.rules.DesignPattern.NULL_OBJECT;

import patternkeep.rules.Role;

/** A rune in a socket of a sword. */
@Role(pattern = NULL_OBJECT, as = "abstract object")
interface SwordRune {
    int number();
}
