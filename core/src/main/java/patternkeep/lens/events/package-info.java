/** Finds the things that happened among the calls of a run, and tells each in plain words. */
@NullMarked
package patternkeep.lens.events;

import org.jspecify.annotations.NullMarked;
