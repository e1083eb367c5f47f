package patternkeep.level;

import patternkeep.level.files.MapFileBundle;
import patternkeep.rules.levels.LevelPlan;

/**
 * A map that can be played.
 *
 * @param files copies of the files that it was read from, which are stored in its recordings
 */
public record Level(String title, LevelPlan plan, Scenery scenery, MapFileBundle files) {
    /** A level that was built in code. It can be played and recorded, but not saved. */
    public Level(String title, LevelPlan plan, Scenery scenery) {
        this(title, plan, scenery, MapFileBundle.EMPTY);
    }

    Level withFiles(MapFileBundle other) {
        return new Level(title, plan, scenery, other);
    }
}
