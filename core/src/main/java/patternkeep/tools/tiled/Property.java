package patternkeep.tools.tiled;

import patternkeep.tools.text.Place;

/** A custom property. Its value is the text that Tiled saved, whatever its type. */
public record Property(Place place, String name, String value) {}
