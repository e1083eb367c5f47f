package patternkeep.assets.sprites;

import java.util.List;
import patternkeep.assets.pixels.AssetSourceLine;
import patternkeep.assets.pixels.PixelCanvas;

/** A picture or an animation, under the name by which the game asks for it. */
record NamedSprite(AssetSourceLine heading, List<PixelCanvas> frames) {
    String name() {
        return heading.word(1);
    }
}
