/**
 * Finds a font for each character, among the game's fonts and the system's. It needs no native library, so the window
 * and the command line's warnings use the same answer.
 */
@NullMarked
package patternkeep.fonts;

import org.jspecify.annotations.NullMarked;
