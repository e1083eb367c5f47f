package patternkeep.lens.reflect;

import patternkeep.rules.DesignPattern;

/** The role of a class in a pattern, as its {@code Role} annotation names it. */
public record PatternRole(DesignPattern pattern, String name) {}
