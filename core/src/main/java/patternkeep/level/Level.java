package patternkeep.level;

import patternkeep.level.files.MapFileBundle;
import patternkeep.rules.levels.LevelPlan;

/**
 * A map that can be played.
 *
 * @param files what it was read from, for a recording to carry
 */
public record Level(String title, LevelPlan plan, Scenery scenery, MapFileBundle files) {
    /** A level that no files describe. It can be played and recorded, but not saved. */
    public Level(String title, LevelPlan plan, Scenery scenery) {
        this(title, plan, scenery, MapFileBundle.EMPTY);
    }
}
