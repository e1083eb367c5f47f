package patternkeep.tools.lessons;

/** What the learner does on a page. */
public sealed interface Activity permits Demo, ClassMap, Tour, Riddle, Challenge, Notes {}
