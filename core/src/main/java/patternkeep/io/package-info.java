/** The one place where users' files become text, and the one shape of a complaint about them. */
@NullMarked
package patternkeep.io;

import org.jspecify.annotations.NullMarked;
