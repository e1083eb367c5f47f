/** The list of exercises, the exercise screen and its dialogs. */
@NullMarked
package patternkeep.view.exercises;

import org.jspecify.annotations.NullMarked;
