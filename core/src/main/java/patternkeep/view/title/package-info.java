/** The title screen and the choice of a level. */
@NullMarked
package patternkeep.view.title;

import org.jspecify.annotations.NullMarked;
