/** Finds the source files of traced classes, and splits them into coloured tokens. */
@NullMarked
package patternkeep.lens.source;

import org.jspecify.annotations.NullMarked;
