package patternkeep.learn.examples.nullobject;

import static patternkeep.rules.DesignPattern.NULL_OBJECT;

import patternkeep.rules.Role;

/** Fills an empty socket. The number that has no effect is different for each socket. */
@Role(pattern = NULL_OBJECT, as = "null object")
record BlankRune(int number) implements RuneSword.SwordRune {}
