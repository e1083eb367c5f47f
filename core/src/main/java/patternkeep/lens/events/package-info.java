/** Finds the events among the calls of a run, such as a hit or a jump, and describes each in a sentence. */
@NullMarked
package patternkeep.lens.events;

import org.jspecify.annotations.NullMarked;
