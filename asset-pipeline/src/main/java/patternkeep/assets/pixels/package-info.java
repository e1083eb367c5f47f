/** Pictures as grids of palette letters, and the text files that hold them. */
@NullMarked
package patternkeep.assets.pixels;

import org.jspecify.annotations.NullMarked;
