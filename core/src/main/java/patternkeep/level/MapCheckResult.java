package patternkeep.level;

import java.util.List;
import patternkeep.io.BadInputException;
import patternkeep.level.tiled.TiledMap;

/**
 * A map, and whatever keeps it from being a level.
 *
 * @param errors the first 50: the map's own in the order of its lines, then those of the files that it refers to
 */
public record MapCheckResult(TiledMap map, List<BadInputException> errors) {
    public MapCheckResult {
        errors = List.copyOf(errors);
    }
}
