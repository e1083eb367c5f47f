package patternkeep.lens.reflect;

import patternkeep.rules.DesignPattern;

/** The part that a class plays, as its {@code Role} annotation names it. */
public record PatternRole(DesignPattern pattern, String name) {}
