/** The state of an open exercise: its files, and the work that runs on other threads. It draws nothing. */
@NullMarked
package patternkeep.view.exercises.model;

import org.jspecify.annotations.NullMarked;
