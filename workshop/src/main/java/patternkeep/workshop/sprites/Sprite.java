package patternkeep.workshop.sprites;

import java.util.List;
import patternkeep.workshop.pixels.Canvas;
import patternkeep.workshop.pixels.SourceLine;

/** A picture or an animation, under the name by which the game asks for it. */
record Sprite(SourceLine title, List<Canvas> frames) {
    String name() {
        return title.word(1);
    }
}
