package patternkeep.level;

import java.util.List;
import patternkeep.io.BadInputException;
import patternkeep.level.tiled.TiledMap;

/**
 * A map, and the errors that stop it from being played.
 *
 * @param errors the first 50: those of the map file in line order, then those of the files that it refers to
 */
public record MapCheckResult(TiledMap map, List<BadInputException> errors) {}
