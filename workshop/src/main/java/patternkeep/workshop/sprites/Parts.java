package patternkeep.workshop.sprites;

import java.util.HashMap;
import java.util.Map;
import patternkeep.workshop.pixels.Canvas;
import patternkeep.workshop.pixels.SourceLine;

/** What a frame can be made of: the drawings, and every frame composed before it. */
final class Parts {
    private final Map<String, Canvas> byName = new HashMap<>();

    void put(String name, Canvas part) {
        byName.put(name, part);
    }

    /** The part that the step's first word names. */
    Canvas namedBy(SourceLine step) {
        Canvas part = byName.get(step.word(0));
        if (part == null) {
            throw step.fault("'" + step.word(0) + "' is not a step, a drawing or an earlier frame");
        }
        return part;
    }
}
