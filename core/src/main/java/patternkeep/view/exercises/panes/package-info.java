/** The panes of the exercise screen: the task, the code, the checks and the scene. */
@NullMarked
package patternkeep.view.exercises.panes;

import org.jspecify.annotations.NullMarked;
