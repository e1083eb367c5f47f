/** The map of the lessons, and a board for each kind of page. */
@NullMarked
package patternkeep.view.lessons;

import org.jspecify.annotations.NullMarked;
