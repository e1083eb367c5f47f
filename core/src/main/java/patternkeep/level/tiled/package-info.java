/** A map from the Tiled editor, as data. This package knows nothing about the game or about any file format. */
@NullMarked
package patternkeep.level.tiled;

import org.jspecify.annotations.NullMarked;
