package patternkeep.tools.lens.values;

import patternkeep.rules.DesignPattern;

/** The part that a class plays, as its {@code Role} annotation names it. */
public record Part(DesignPattern pattern, String role) {}
