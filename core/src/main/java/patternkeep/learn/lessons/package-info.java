/** Loads, verifies and exports lessons, and stores the learner's progress. Nothing here needs a display. */
@NullMarked
package patternkeep.learn.lessons;

import org.jspecify.annotations.NullMarked;
