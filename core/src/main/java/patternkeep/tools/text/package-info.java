/** The one place where users' files become text, and the one shape of a complaint about them. */
@NullMarked
package patternkeep.tools.text;

import org.jspecify.annotations.NullMarked;
