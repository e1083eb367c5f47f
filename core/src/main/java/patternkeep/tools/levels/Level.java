package patternkeep.tools.levels;

/** A map that can be played. */
public record Level(String title, LevelPlan plan, Scenery scenery) {}
