/** The game's own source files, split into tokens for a screen to colour. */
@NullMarked
package patternkeep.tools.lens.source;

import org.jspecify.annotations.NullMarked;
