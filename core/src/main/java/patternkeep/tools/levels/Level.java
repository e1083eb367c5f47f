package patternkeep.tools.levels;

import patternkeep.rules.levels.LevelPlan;

/** A map that can be played. */
public record Level(String title, LevelPlan plan, Scenery scenery) {}
