/** TODO say what this package is for. */
@NullMarked
package patternkeep.level.tiled.tmx;

import org.jspecify.annotations.NullMarked;
