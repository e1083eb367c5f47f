package patternkeep.assets.sprites;

import java.util.HashMap;
import java.util.Map;
import patternkeep.assets.pixels.AssetSourceLine;
import patternkeep.assets.pixels.PixelCanvas;

/** The pictures that a frame can use, by name: the drawings, and every earlier frame. */
final class SpritePartLibrary {
    private final Map<String, PixelCanvas> byName = new HashMap<>();

    void put(String name, PixelCanvas part) {
        byName.put(name, part);
    }

    /** The part that the step's first word names. */
    PixelCanvas namedBy(AssetSourceLine step) {
        PixelCanvas part = byName.get(step.word(0));
        if (part == null) {
            throw step.error("'" + step.word(0) + "' is not a step, a drawing or an earlier frame");
        }
        return part;
    }
}
