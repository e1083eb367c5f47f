/** The game's own source files, split into tokens for a screen to colour. */
@NullMarked
package patternkeep.lens.source;

import org.jspecify.annotations.NullMarked;
