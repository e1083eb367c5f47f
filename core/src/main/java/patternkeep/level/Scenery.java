package patternkeep.level;

import java.util.List;
import patternkeep.level.tiled.TiledMap;
import patternkeep.rules.physics.Zone;

/** The parts of a level that are only drawn and do not affect play. Positions are in tiles, and y points up. */
public record Scenery(TiledMap map, LevelTheme theme, List<Lamp> lamps, List<Sign> signs, List<Shade> shades) {
    public static final int IMAGE_LIMIT_MEBIBYTES = 16;

    /** A light. A torch also has a flame on the wall; a glow is the light alone. */
    public record Lamp(boolean torch, double x, double y, double radius, int rgb) {}

    /** Shown while the player is in the zone. In the text, {@code {jump}} stands for the input bound to jump. */
    public record Sign(String text, Zone zone) {}

    /** The brightness without lamps, from 0 to 1, while the player is in the zone. If zones overlap, the last wins. */
    public record Shade(double brightness, Zone zone) {}
}
