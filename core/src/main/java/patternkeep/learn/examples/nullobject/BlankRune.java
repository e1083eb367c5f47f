package patternkeep.learn.examples.nullobject;

import static patternkeep.rules.DesignPattern.NULL_OBJECT;

import patternkeep.rules.Role;

/** Fills an empty socket. Whether it does nothing depends on what the sword does with its number. */
@Role(pattern = NULL_OBJECT, as = "null object")
record BlankRune(int number) implements SwordRune {}
