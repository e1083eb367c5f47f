/** The command line, and the window on a desktop. */
@NullMarked
package patternkeep.desktop;

import org.jspecify.annotations.NullMarked;
