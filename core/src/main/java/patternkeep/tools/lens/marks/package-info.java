/** Finds the things that happened among the calls of a run, and tells each in plain words. */
@NullMarked
package patternkeep.tools.lens.marks;

import org.jspecify.annotations.NullMarked;
