package patternkeep.workshop.sprites;

import java.util.List;
import patternkeep.workshop.pixels.Canvas;

/** A picture or an animation, under the name by which the game asks for it. */
record Sprite(String name, List<Canvas> frames) {}
