package patternkeep.tools.levels;

import java.util.List;
import patternkeep.tools.text.BadInput;
import patternkeep.tools.tiled.TiledMap;

/**
 * A map, and whatever keeps it from being a level.
 *
 * @param faults the first 50: the map's own in the order of its lines, then those of the files that it refers to
 */
public record Inspection(TiledMap map, List<BadInput> faults) {
    public Inspection {
        faults = List.copyOf(faults);
    }
}
