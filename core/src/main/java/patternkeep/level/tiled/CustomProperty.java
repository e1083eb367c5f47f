package patternkeep.level.tiled;

import patternkeep.io.FilePosition;

/** A custom property. Its value is the text that Tiled saved, whatever its type. */
public record CustomProperty(FilePosition position, String name, String value) {}
